package org.fuzzyconstruction.internal.costs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Matches of single entities that count only while some partner stands in a certain relation to them, or while none does. A
 * lecture with no other of its curriculum beside it is one.
 *
 * @param owners for each match, its entity
 * @param costs for each match, at each position of its entity
 * @param wanted for each condition, whether a partner must be there, or else must not
 */
public record PresenceTerm(
        int level, long weight, int[] owners, Profile costs, boolean[] wanted, List<Partners> partners)
        implements CostTerm {

    /** Links from matches to entities, which are there for one condition wherever the shape is not zero. */
    public record Partners(int condition, Shape shape, int[] matches, int[] entities) {}

    /** One link, as one of its two entities sees it. */
    private record Link(Factor[] factors, int other, int match, int counter) {}

    @Override
    public PresenceTerm weighted(int otherLevel, long factor) {
        return new PresenceTerm(otherLevel, Math.multiplyExact(weight, factor), owners, costs, wanted, partners);
    }

    @Override
    public long size() {
        return costs.size()
                + partners.stream()
                        .mapToLong(some -> some.shape.size() + 8L * some.matches.length)
                        .sum();
    }

    Tally tally(Positions positions, int entityCount) {
        return new Counts(positions, entityCount);
    }

    private final class Counts implements Tally {
        private final Positions positions;
        /** For each match, its cost where its entity stands, and then for each condition the partners that are there. */
        private final Journal state = new Journal(owners.length * (1 + wanted.length));

        private final int[][] matchesOf;
        private final Link[][] toPartners;
        private final Link[][] toOwners;
        private final int[] axes;

        Counts(Positions positions, int entityCount) {
            this.positions = positions;
            var forth = Stream.<List<Link>>generate(ArrayList::new)
                    .limit(owners.length)
                    .toList();
            var back = Stream.<List<Link>>generate(ArrayList::new)
                    .limit(entityCount)
                    .toList();
            var used = new BitSet();
            for (var some : partners) {
                var factors = some.shape.factors().toArray(Factor[]::new);
                var transposed = some.shape.transposed().factors().toArray(Factor[]::new);
                Arrays.stream(factors).forEach(factor -> used.set(factor.axis));
                for (int i = 0; i < some.matches.length; i++) {
                    int match = some.matches[i];
                    int counter = indexOf(match) + 1 + some.condition;
                    forth.get(match).add(new Link(factors, some.entities[i], match, counter));
                    back.get(some.entities[i]).add(new Link(transposed, owners[match], match, counter));
                }
            }
            Arrays.stream(costs.axes()).forEach(used::set);
            axes = used.stream().toArray();
            toPartners = forth.stream().map(links -> links.toArray(Link[]::new)).toArray(Link[][]::new);
            toOwners = back.stream().map(links -> links.toArray(Link[]::new)).toArray(Link[][]::new);
            var byOwner =
                    IntStream.range(0, owners.length).boxed().collect(Collectors.groupingBy(match -> owners[match]));
            matchesOf = IntStream.range(0, entityCount)
                    .mapToObj(entity -> byOwner.getOrDefault(entity, List.of()).stream()
                            .mapToInt(Integer::intValue)
                            .toArray())
                    .toArray(int[][]::new);
            IntStream.range(0, owners.length).forEach(match -> recount(match, new int[axes[axes.length - 1] + 1]));
            state.end(true);
        }

        private int indexOf(int match) {
            return match * (1 + wanted.length);
        }

        @Override
        public long step(int entity, int[] from, int[] to) {
            if (!isAffected(from, to)) {
                return 0;
            }
            long change = 0;
            for (int match : matchesOf[entity]) {
                change -= costOf(match);
                recount(match, to);
                change += costOf(match);
            }
            for (var link : toOwners[entity]) {
                int arrivals = isThere(link, to) - isThere(link, from);
                if (arrivals != 0) {
                    change -= costOf(link.match);
                    state.set(link.counter, state.get(link.counter) + arrivals);
                    change += costOf(link.match);
                }
            }
            return weight * change;
        }

        private boolean isAffected(int[] from, int[] to) {
            for (int axis : axes) {
                if (from[axis] != to[axis]) {
                    return true;
                }
            }
            return false;
        }

        private void recount(int match, int[] position) {
            state.set(indexOf(match), costs.at(match, position));
            for (int condition = 1; condition <= wanted.length; condition++) {
                state.set(indexOf(match) + condition, 0);
            }
            for (var link : toPartners[match]) {
                if (isThere(link, position) > 0) {
                    state.set(link.counter, state.get(link.counter) + 1);
                }
            }
        }

        private int isThere(Link link, int[] own) {
            for (var factor : link.factors) {
                if (factor.at(own[factor.axis], positions.on(factor.axis)[link.other]) == 0) {
                    return 0;
                }
            }
            return 1;
        }

        private long costOf(int match) {
            for (int condition = 0; condition < wanted.length; condition++) {
                if (state.get(indexOf(match) + 1 + condition) > 0 != wanted[condition]) {
                    return 0;
                }
            }
            return state.get(indexOf(match));
        }

        @Override
        public void end(boolean isAccepted) {
            state.end(isAccepted);
        }
    }
}
