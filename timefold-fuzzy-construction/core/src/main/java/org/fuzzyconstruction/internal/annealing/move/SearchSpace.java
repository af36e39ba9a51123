package org.fuzzyconstruction.internal.annealing.move;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.fuzzyconstruction.internal.conflicts.CompiledModel;
import org.fuzzyconstruction.internal.conflicts.ConflictMapping;
import org.fuzzyconstruction.internal.conflicts.ItemMove;
import org.fuzzyconstruction.internal.host.Assignment;
import org.fuzzyconstruction.internal.host.Axis;
import org.fuzzyconstruction.internal.host.Decision;
import org.fuzzyconstruction.internal.host.Numbering;
import org.fuzzyconstruction.internal.host.PeriodEntity;
import org.fuzzyconstruction.internal.host.Range;
import org.fuzzyconstruction.internal.host.WorkingSolution.Variable;
import org.jspecify.annotations.Nullable;

/** The decisions that annealing may change, as numbered choices. Shared by threads. */
public final class SearchSpace {
    /** In a larger range, neighbouring values are much alike. */
    private static final int MOST_VALUES_COUNTED = 500;

    private final List<Choice> choices = new ArrayList<>();
    private final Map<List<Variable>, List<int[]>> groups = new LinkedHashMap<>();

    private final @Nullable CompiledModel model;
    private final @Nullable Adjacency adjacency;

    /** @param mapping if there are model; their choices come first, as {@link ItemMove} has it */
    public SearchSpace(Numbering numbering, Optional<ConflictMapping> mapping) {
        var decisions = numbering.decisions();
        model = mapping.map(ConflictMapping::model).orElse(null);
        adjacency = model == null ? null : new Adjacency(model);
        mapping.ifPresent(this::addChoicesOf);
        var numbers = new IdentityHashMap<Decision, Integer>();
        IntStream.range(0, size())
                .forEach(number -> choice(number).decisions().forEach(decision -> numbers.put(decision, number)));
        for (var decision : decisions.free()) {
            if (numbers.putIfAbsent(decision, size()) == null) {
                choices.add(new Choice(List.of(decision), numbering.rangeOf(decision)));
            }
        }

        IntStream.range(0, size()).forEach(this::group);
        for (Object entity : decisions.entities()) {
            int[] own = decisions.of(entity).stream()
                    .filter(numbers::containsKey)
                    .mapToInt(numbers::get)
                    .filter(number -> choice(number).isMovable())
                    .toArray();
            if (own.length > 1) {
                group(own);
            }
        }
        groups.replaceAll((variables, rows) -> inNaturalOrder(rows));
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

    Object entityOf(int[] row) {
        return choice(row[0]).decisions().get(0).entity();
    }

    private void addChoicesOf(ConflictMapping mapping) {
        var numbering = mapping.numbering();
        for (int item = 0; item < mapping.model().itemCount(); item++) {
            var together = mapping.periodEntitiesOf(item).stream()
                    .map(PeriodEntity::period)
                    .toList();
            choices.add(new Choice(
                    together,
                    together.stream().map(numbering::rangeOf).reduce(Range::and).orElseThrow()));
        }
        for (int entity = 0; entity < mapping.model().rooms().needs().length; entity++) {
            var room = mapping.roomOf(entity);
            choices.add(new Choice(
                    room.stream().toList(),
                    numbering.rangeOf(room.orElse(mapping.periodEntityOf(entity).period()))));
        }
    }

    private void group(int... row) {
        if (choice(row[0]).isMovable()) {
            var variables = Arrays.stream(row)
                    .mapToObj(number -> choice(number).decisions().get(0).variable())
                    .toList();
            groups.computeIfAbsent(variables, key -> new ArrayList<>()).add(row);
        }
    }

    /**
     * The movable choices, in a group for each variable and one for each set of variables that entities have. A group
     * has a row for each entity.
     */
    List<int[][]> groups() {
        return groups.values().stream().map(rows -> rows.toArray(int[][]::new)).toList();
    }

    public Optional<CompiledModel> model() {
        return Optional.ofNullable(model);
    }

    Adjacency adjacency() {
        return requireNonNull(adjacency);
    }

    public int size() {
        return choices.size();
    }

    public Choice choice(int number) {
        return choices.get(number);
    }

    /** The numbers of the values that the solution has now. */
    public int[] present() {
        return choices.stream().mapToInt(Choice::presentNumber).toArray();
    }

    /** Whether the conflict model hold every choice, and none may be unassigned. */
    public boolean isAllInModel() {
        return model != null
                && size() == model.itemCount() + model.rooms().needs().length
                && choices.stream().allMatch(choice -> !choice.isMovable() || !choice.isOptional());
    }

    /** Of all movable choices together. */
    public long valueCount() {
        return choices.stream()
                .filter(Choice::isMovable)
                .mapToLong(choice -> Math.min(MOST_VALUES_COUNTED, choice.size() + 1L))
                .sum();
    }

    public boolean hasMoves() {
        return !groups.isEmpty();
    }

    /** These values in the solution's terms. */
    public Assignment assignment(int[] values) {
        return assignment(values.length, index -> index, index -> values[index]);
    }

    public Assignment assignment(ItemMove move) {
        return assignment(move.size(), move::choice, move::value);
    }

    private Assignment assignment(int size, IntUnaryOperator choiceAt, IntUnaryOperator valueAt) {
        var assignment = new Assignment(new ArrayList<>(), new ArrayList<>());
        for (int i = 0; i < size; i++) {
            var choice = choice(choiceAt.applyAsInt(i));
            for (var decision : choice.decisions()) {
                assignment.decisions().add(decision);
                assignment.values().add(choice.value(valueAt.applyAsInt(i)));
            }
        }
        return assignment;
    }
}
