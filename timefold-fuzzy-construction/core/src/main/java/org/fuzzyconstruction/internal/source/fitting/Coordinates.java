package org.fuzzyconstruction.internal.source.fitting;

import static org.fuzzyconstruction.internal.host.Axis.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.fuzzyconstruction.internal.host.Assignment;
import org.fuzzyconstruction.internal.host.Axis;
import org.fuzzyconstruction.internal.host.Budget;
import org.fuzzyconstruction.internal.host.Decision;
import org.fuzzyconstruction.internal.host.Decisions;
import org.fuzzyconstruction.internal.host.Numbering;
import org.jspecify.annotations.Nullable;

/**
 * Where the entities stand for the cost tables: a position has the number of a value for each axis. Pinned entities have none,
 * because to the tables they are facts.
 */
public final class Coordinates {
    /** Where an entity stands on an axis that it has no variable for. */
    static final int ELSEWHERE = 0;

    private static final int MOST_VALUES = 100_000;

    private final Numbering numbering;
    private final List<Axis> axes;
    private final List<Object> entities;

    private final List<List<Coordinate>> byEntity = new ArrayList<>();
    private final Coordinate[][] byVariable;
    private final BitSet optionalAxes = new BitSet();

    public Coordinates(Numbering numbering, List<Copy> copies) {
        this.numbering = numbering;
        axes = numbering.axes();
        entities = decisions().unpinned();
        byVariable = new Coordinate[numbering.variableCount()][0];
        var ranges = new HashMap<List<Object>, int[]>();
        for (Object entity : entities) {
            int number = byEntity.size();

            byEntity.add(new ArrayList<>(1));
            for (var decision : decisions().of(entity)) {
                int[] range = ranges.computeIfAbsent(
                        List.of(numbering.rangeOf(decision), decision.isOptional()), key -> rangeOf(decision));
                add(new Coordinate(
                        number,
                        numbering.axisOf(decision).number(),
                        decision,
                        decision.variable().property(),
                        withPresent(decision, range)));
            }
        }
        for (var copy : copies) {
            var source = of(decisions().get(copy.source()))[0];
            if (coordinate(copy.follower(), source.axis()).isEmpty()) {
                add(new Coordinate(copy.follower(), source.axis(), source.decision(), copy.shadow(), source.range()));
            }
        }
    }

    private void add(Coordinate coordinate) {
        byEntity.get(coordinate.entity()).add(coordinate);
        var known = of(coordinate.decision());
        var more = Arrays.copyOf(known, known.length + 1);
        more[known.length] = coordinate;
        byVariable[coordinate.decision().number()] = more;
    }

    private int[] rangeOf(Decision decision) {
        var range = numbering.rangeOf(decision);
        if (range.axis().number() == NONE || range.axis().size() > MOST_VALUES) {
            throw new Refusal("there are too many values");
        }
        if (range.size() == 0) {
            throw new Refusal("an entity has no value to take");
        }
        if (!decision.isOptional()) {
            return range.ascending();
        }
        optionalAxes.set(range.axis().number());
        return with(NONE, range.ascending());
    }

    private int[] withPresent(Decision decision, int[] range) {
        int present = numbering.present(decision);
        return present == NONE || numbering.rangeOf(decision).contains(present) ? range : with(present, range);
    }

    private static int[] with(int value, int[] range) {
        return IntStream.concat(IntStream.of(value), Arrays.stream(range))
                .sorted()
                .toArray();
    }

    public Decisions decisions() {
        return numbering.decisions();
    }

    public int entityCount() {
        return entities.size();
    }

    public Object entity(int number) {
        return entities.get(number);
    }

    public int axisCount() {
        return axes.size();
    }

    public int sizeOf(int axis) {
        return axes.get(axis).size();
    }

    /** Of all axes together, each with unassigned. */
    public long valueCount() {
        return axes.stream().mapToLong(axis -> axis.size() + 1L).sum();
    }

    public boolean isOptional(int axis) {
        return optionalAxes.get(axis);
    }

    public boolean needsAValue(int entity) {
        return of(entity).stream().anyMatch(own -> !own.decision().isOptional());
    }

    /** The smallest axis on which only an entity that lacks a value that it needs is unassigned. */
    Optional<Integer> axisOfPresence() {
        return IntStream.range(0, axisCount())
                .filter(axis -> !isOptional(axis))
                .boxed()
                .min(Comparator.comparingInt(this::sizeOf));
    }

    /** Whether each variable may take every value on its axis. */
    public boolean hasFullRanges() {
        return byEntity.stream()
                .flatMap(List::stream)
                .allMatch(own -> own.range().length == sizeOf(own.axis()) + (isOptional(own.axis()) ? 1 : 0));
    }

    public @Nullable Object value(int axis, int number) {
        return axes.get(axis).valueOrNull(number);
    }

    public List<Coordinate> of(int entity) {
        return byEntity.get(entity);
    }

    /** Its own, and then those that copy it. It must not be pinned. */
    public Coordinate[] of(Decision decision) {
        return ofVariable(decision.number());
    }

    public Coordinate[] ofVariable(int number) {
        return byVariable[number];
    }

    public Optional<Coordinate> coordinate(int entity, int axis) {
        return of(entity).stream().filter(own -> own.axis() == axis).findFirst();
    }

    /** Fills in where an entity stands if the variables have these values. One that lacks a value that it needs is unassigned on every axis. */
    public int[] position(int entity, ToIntFunction<Decision> values, int[] position) {
        Arrays.fill(position, ELSEWHERE);
        for (var own : of(entity)) {
            position[own.axis()] = values.applyAsInt(own.decision());
            if (position[own.axis()] == NONE && !own.decision().isOptional()) {
                Arrays.fill(position, NONE);
                break;
            }
        }
        return position;
    }

    /** @param values a solution, as the numbering has it */
    public int[][] positions(int[] values) {
        return IntStream.range(0, entityCount())
                .mapToObj(entity -> position(entity, decision -> values[decision.number()], new int[axisCount()]))
                .toArray(int[][]::new);
    }

    public Numbering numbering() {
        return numbering;
    }

    public int[] middlePosition() {
        return axes.stream().mapToInt(axis -> (axis.size() - 1) / 2).toArray();
    }

    /** Within the entity's ranges, and never unassigned. */
    public int[] randomPosition(int entity, RandomGenerator random) {
        var position = new int[axisCount()];
        Arrays.fill(position, ELSEWHERE);
        for (var own : of(entity)) {
            int[] range = own.range();
            position[own.axis()] = range[random.nextInt(range[0] == NONE ? 1 : 0, range.length)];
        }
        return position;
    }

    /** One that the working solution could take. */
    public int[] randomSolution(RandomGenerator random) {
        return Arrays.stream(byVariable)
                .map(own -> own[0].range())
                .mapToInt(range -> range[random.nextInt(range.length)])
                .toArray();
    }

    /** Moves an entity in the working solution, even if the phase may not. */
    public void assign(int entity, int[] position) {
        for (var own : of(entity)) {
            if (!own.isCopy()) {
                own.decision().force(value(own.axis(), position[own.axis()]));
            }
        }
    }

    public void assign(int[] solution, Budget budget) {
        for (int variable = 0; variable < solution.length; variable++) {
            budget.check();
            assign(variable, solution[variable]);
        }
    }

    public void assign(int variable, int value) {
        var decision = decisions().get(variable);
        decision.force(numbering.axisOf(decision).valueOrNull(value));
    }

    /** The variables' present values, those that the phase may not change too. */
    public Assignment snapshot() {
        return Assignment.of(
                IntStream.range(0, byVariable.length).mapToObj(decisions()::get).toList());
    }

    /** Whether every variable that needs a value has one. */
    public boolean isComplete() {
        return IntStream.range(0, byVariable.length).mapToObj(decisions()::get).noneMatch(Decision::isMissing);
    }
}
