package org.fuzzyconstruction.internal.costs;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Stream;

/**
 * Entities come into groups by where they stand, and each group costs whatever the user's code makes of its members. That code is
 * asked the first time that a group has a load, and the answer is remembered.
 *
 * @param parts the constraints that share the groups
 */
public record GroupTerm(int level, Grouping grouping, List<Part> parts) implements CostTerm {
    /** One constraint. */
    public record Part(long weight, GroupCost cost) {}

    public GroupTerm(Grouping grouping, GroupCost cost) {
        this(0, grouping, List.of(new Part(1, cost)));
    }

    @Override
    public GroupTerm weighted(int otherLevel, long factor) {
        return new GroupTerm(
                otherLevel,
                grouping,
                parts.stream()
                        .map(part -> new Part(Math.multiplyExact(part.weight, factor), part.cost))
                        .toList());
    }

    @Override
    public long size() {
        return grouping.size();
    }

    @Override
    public Optional<Throwable> failure() {
        return parts.stream().flatMap(part -> part.cost.failure().stream()).findFirst();
    }

    boolean onlyPenalises() {
        return parts.stream().allMatch(part -> part.weight > 0 && part.cost.isNeverNegative);
    }

    /** One term for both, if they have the same groups. */
    Optional<GroupTerm> plus(GroupTerm other) {
        return level == other.level && grouping == other.grouping
                ? Optional.of(new GroupTerm(
                        level,
                        grouping,
                        Stream.concat(parts.stream(), other.parts.stream()).toList()))
                : Optional.empty();
    }

    /** For a plain sum, outside a search. Empty if the user's code throws, which is then nobody's fault. */
    public OptionalLong costAt(int group, long load) {
        try {
            var cost = new long[1];
            grouping.fold().open(group, false).emit(load, (tuple, identity) -> {
                for (var part : parts) {
                    cost[0] += part.weight * part.cost.ofTuple.applyAsLong(tuple);
                }
            });
            return OptionalLong.of(cost[0]);
        } catch (Throwable e) {
            return OptionalLong.empty();
        }
    }
}
