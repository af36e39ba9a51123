package org.fuzzyconstruction.internal.annealing.move;

import static java.util.stream.Collectors.groupingBy;
import static org.fuzzyconstruction.internal.host.Axis.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fuzzyconstruction.internal.conflicts.ConflictMapping;
import org.fuzzyconstruction.internal.host.Assignment;
import org.fuzzyconstruction.internal.host.Axis;
import org.fuzzyconstruction.internal.host.Decisions;
import org.fuzzyconstruction.internal.host.Numbering;
import org.fuzzyconstruction.internal.host.Range;
import org.fuzzyconstruction.internal.host.Snapshot;
import org.fuzzyconstruction.internal.host.WorkingSolution.Variable;
import org.jspecify.annotations.Nullable;

/** The variables that annealing may change, and the values that each may take. Shared by threads. */
public final class SearchSpace {
    /** In a larger range, neighbouring values are much alike. */
    private static final int MOST_VALUES_COUNTED = 500;

    /** The positions that are worth a try. */
    private static final int VALUES_OF_AN_ELEMENT = 20;

    private final Numbering numbering;
    private final Decisions decisions;
    private final @Nullable ItemVariables items;
    private final Range[] ranges;
    private final BitSet optional = new BitSet();
    private final BitSet movable = new BitSet();
    private final List<int[][]> groups;
    private final long valueCount;

    /** @param mapping if there is a conflict model. Entities that it keeps together then move as one */
    public SearchSpace(Numbering numbering, Optional<ConflictMapping> mapping) {
        this.numbering = numbering;
        decisions = numbering.decisions();
        items = mapping.map(ItemVariables::new).orElse(null);
        ranges = new Range[numbering.variableCount()];
        IntStream.range(0, ranges.length)
                .filter(variable -> leaderOf(variable) == variable)
                .forEach(this::read);
        groups = group();
        valueCount = movable.stream()
                        .mapToLong(variable -> Math.min(MOST_VALUES_COUNTED, ranges[variable].size() + 1L))
                        .sum()
                + valuesInLists();
    }

    private void read(int leader) {
        var first = decisions.get(leader);
        var range = numbering.rangeOf(first);
        boolean isOptional = true;
        boolean isFree = true;
        for (int variable = leader; variable != NONE; variable = nextTiedTo(variable)) {
            var decision = decisions.get(variable);
            range = range.and(numbering.rangeOf(decision));
            isOptional &= decision.isOptional();
            isFree &= !decision.isFixed();
        }
        boolean hasOtherValue =
                range.size() > 1 || (range.size() == 1 && range.numberAt(0) != numbering.present(first));
        ranges[leader] = range;
        optional.set(leader, isOptional);
        movable.set(leader, isFree && (isOptional || hasOtherValue));
    }

    private int leaderOf(int variable) {
        return items == null ? variable : items.leaderOf(variable);
    }

    /** The next that must have the same value, or {@code NONE}. */
    int nextTiedTo(int variable) {
        return items == null ? NONE : items.nextTiedTo(variable);
    }

    private List<int[][]> group() {
        var rows = new ArrayList<int[]>();
        movable.stream().forEach(variable -> rows.add(new int[] {variable}));
        for (Object entity : decisions.unpinned()) {
            var own = decisions.of(entity);
            if (own.size() > 1) {
                int[] row = own.stream()
                        .mapToInt(decision -> leaderOf(decision.number()))
                        .filter(movable::get)
                        .toArray();
                Optional.of(row).filter(several -> several.length > 1).ifPresent(rows::add);
            }
        }
        return rows.stream()
                .collect(groupingBy(this::kindOf, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(alike -> inNaturalOrder(alike).toArray(int[][]::new))
                .toList();
    }

    private List<Variable> kindOf(int[] row) {
        return Arrays.stream(row)
                .mapToObj(variable -> decisions.get(variable).variable())
                .toList();
    }

    /** Entities that are comparable are mostly so by time, which is also what Timefold's subpillars go by. */
    private List<int[]> inNaturalOrder(List<int[]> rows) {
        try {
            return entityOf(rows.get(0)) instanceof Comparable<?>
                    ? rows.stream()
                            .sorted(Comparator.comparing(this::entityOf, Axis::compare))
                            .toList()
                    : rows;
        } catch (RuntimeException e) {
            // Nothing obliges a model's order to hold for all its entities, and any order gives valid moves.
            return rows;
        }
    }

    private Object entityOf(int[] row) {
        return decisions.get(row[0]).entity();
    }

    /** The movable variables: a group for each kind, and one for each set of kinds that entities have. A group has a row for each entity. */
    List<int[][]> groups() {
        return groups;
    }

    public Numbering numbering() {
        return numbering;
    }

    /** Empty without a conflict model. */
    public Optional<ItemVariables> items() {
        return Optional.ofNullable(items);
    }

    Range rangeOf(int variable) {
        return ranges[variable];
    }

    boolean isMovable(int variable) {
        return movable.get(variable);
    }

    boolean isOptional(int variable) {
        return optional.get(variable);
    }

    /** Unassigned is as likely as any value. */
    int draw(int variable, RandomGenerator random) {
        var range = ranges[variable];
        int position = random.nextInt(range.size() + (isOptional(variable) ? 1 : 0));
        return position == range.size() ? NONE : range.numberAt(position);
    }

    /** Whether the conflict model knows every movable variable, and none may be unassigned. */
    public boolean isAllInModel() {
        return items != null
                && !decisions.mayShuffleLists()
                && !movable.intersects(optional)
                && movable.stream().allMatch(variable -> items.choiceOf(variable) != NONE);
    }

    /** Of all movable variables together. */
    public long valueCount() {
        return valueCount;
    }

    /** Of those. */
    public double partOfLists() {
        return (double) valuesInLists() / (double) Math.max(1, valueCount);
    }

    private long valuesInLists() {
        return decisions.mayShuffleLists()
                ? (long) VALUES_OF_AN_ELEMENT * decisions.working().lists().elementCount()
                : 0;
    }

    public boolean hasMoves() {
        return !groups.isEmpty() || decisions.mayShuffleLists();
    }

    /** These values in the solution's terms. */
    public Assignment assignment(int[] values) {
        return assignment(values.length, index -> index, index -> values[index]);
    }

    public Snapshot snapshot(SearchState.Mark mark) {
        return new Snapshot(
                assignment(mark.values()),
                mark.lists().isEmpty() ? decisions.working().lists().present() : mark.lists());
    }

    public Assignment assignment(Move move) {
        return assignment(move.size(), move::variable, move::value);
    }

    private Assignment assignment(int size, IntUnaryOperator variableAt, IntUnaryOperator valueAt) {
        var assignment = new Assignment(new ArrayList<>(size), new ArrayList<>(size));
        for (int i = 0; i < size; i++) {
            var decision = decisions.get(variableAt.applyAsInt(i));
            assignment.decisions().add(decision);
            assignment.values().add(numbering.axisOf(decision).valueOrNull(valueAt.applyAsInt(i)));
        }
        return assignment;
    }
}
