package org.fuzzyconstruction.internal.host;

import static org.fuzzyconstruction.internal.host.Axis.NONE;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The numbers of the values, by which every part of the plugin knows them. With those of the entities and the variables, which
 * {@link Decisions} gives, a solution is one array: for each variable, the number of its value.
 *
 * <p>Variables of one type share an axis, unless one entity has both. So two entities have the same value if they have the same
 * number, and a table can be indexed by it.
 */
public final class Numbering {
    private static final int MOST_ON_AN_AXIS = 1_000_000;
    private static final long MOST_IN_ALL_RANGES = 20_000_000;

    private final Decisions decisions;
    private final Map<Object, Axis> axes = new LinkedHashMap<>();
    private final Map<List<Object>, Range> sharedRanges = new HashMap<>();
    private final List<Range> ranges = new ArrayList<>();
    private long valuesRead;

    /**
     * @param roles if a conflict model is given. Its periods are then on one axis whatever their types, and so are its rooms.
     *     Only such a model asks about the values of pinned entities
     */
    public Numbering(Decisions decisions, Optional<PeriodVariables> roles, Budget budget) {
        this.decisions = decisions;
        for (Object entity : roles.isPresent() ? decisions.unpinnedFirst() : decisions.unpinned()) {
            budget.check();
            var seen = new HashMap<Class<?>, Integer>();
            for (var decision : decisions.of(entity)) {
                var type = decision.variable().type();
                Object key = roles.<Object>flatMap(known -> known.roleOf(decision))
                        .orElseGet(() -> List.of(type, seen.merge(type, 1, Integer::sum)));
                add(decision, axes.computeIfAbsent(key, unknown -> new Axis(axes.size(), List.of())));
            }
        }
    }

    /** Its present value gets a number too, should that not be in the range. */
    private void add(Decision decision, Axis axis) {
        var variable = decision.variable();
        var range = variable.hasSharedRange()
                ? sharedRanges.computeIfAbsent(List.of(variable, axis), key -> read(decision, axis))
                : read(decision, axis);
        Optional.ofNullable(decision.get()).ifPresent(range.axis()::add);
        ranges.add(range);
    }

    private Range read(Decision decision, Axis axis) {
        var values = decision.variable().range(decision.entity());
        if ((long) axis.size() + values.size() > MOST_ON_AN_AXIS || valuesRead + values.size() > MOST_IN_ALL_RANGES) {
            return new Range(new Axis(NONE, decision.values()));
        }
        valuesRead += values.size();
        int[] numbers = values.stream().mapToInt(axis::add).toArray();
        return new Range(
                axis,
                decision.variable().hasStrengthComparator()
                        ? decision.values().stream().mapToInt(axis::numberOf).toArray()
                        : numbers);
    }

    public Decisions decisions() {
        return decisions;
    }

    /** Those whose values are numbered come first. */
    public int variableCount() {
        return ranges.size();
    }

    /** By their numbers. */
    public List<Axis> axes() {
        return List.copyOf(axes.values());
    }

    /** Even of a fixed one. */
    public Range rangeOf(Decision decision) {
        return ranges.get(decision.number());
    }

    public Axis axisOf(Decision decision) {
        return rangeOf(decision).axis();
    }

    /** What the phase may give it, ascending: its present value alone, if it is fixed. */
    public int[] allowedFor(Decision decision) {
        if (axisOf(decision).number() == NONE) {
            throw new TooLargeException(
                    "The variable (%s) has too many values to try them all. Maybe use a coarser value range?"
                            .formatted(decision.variable().name()));
        }
        return decision.isFixed()
                ? IntStream.of(present(decision)).filter(value -> value != NONE).toArray()
                : rangeOf(decision).ascending();
    }

    public int present(Decision decision) {
        return axisOf(decision).numberOf(decision.get());
    }

    /** The working solution as it stands. */
    public int[] present() {
        return IntStream.range(0, variableCount())
                .map(variable -> present(decisions.get(variable)))
                .toArray();
    }

    /** Is equal for a clone of the solution if the numbers mean the same there. It holds no entity. */
    public List<Object> signature() {
        var working = decisions.working();
        var values = axes.values().stream()
                .map(axis -> IntStream.range(0, axis.size())
                        .mapToObj(axis::value)
                        .map(working::identityOf)
                        .toList());
        return List.of(
                values.toList(),
                decisions.unpinned().stream().map(working::identityOf).toList());
    }
}
