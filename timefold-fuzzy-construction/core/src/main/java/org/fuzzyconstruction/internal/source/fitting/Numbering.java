package org.fuzzyconstruction.internal.source.fitting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.fuzzyconstruction.internal.host.Assignment;
import org.fuzzyconstruction.internal.host.Decision;
import org.fuzzyconstruction.internal.host.Decisions;
import org.fuzzyconstruction.internal.host.Placement;
import org.fuzzyconstruction.internal.host.WorkingSolution.Property;
import org.jspecify.annotations.Nullable;

/**
 * Numbers the entities that can move, and puts their variables on axes. Variables of one type share an axis, unless one
 * entity has both. Pinned entities get no number: to the tables they are facts.
 */
public final class Numbering {
    /** Where an entity stands on an axis that it has no variable for. */
    static final int ELSEWHERE = 1;

    private static final int MOST_VALUES = 100_000;
    private static final long MOST_RANGE_VALUES = 20_000_000;

    private final Decisions decisions;
    private final List<Object> entities = new ArrayList<>();
    private final Map<Object, Integer> entityNumbers = new IdentityHashMap<>();
    private final Map<List<Object>, Axis> axesByType = new HashMap<>();
    private final List<Axis> axes = new ArrayList<>();
    private final List<List<Coordinate>> coordinates = new ArrayList<>();
    private final Map<Decision, List<Coordinate>> byDecision = new IdentityHashMap<>();
    private long rangeValues;

    /**
     * One variable of one entity.
     *
     * @param property the decision's own variable, or else a shadow that copies it
     * @param range with 0 if it may be unassigned
     */
    public record Coordinate(int entity, int axis, Decision decision, Property property, int[] range) {
        public boolean isCopy() {
            return property != decision.variable();
        }
    }

    private static final class Axis {
        private final int number;
        private final List<@Nullable Object> values = new ArrayList<>(Collections.singleton(null));
        private final Map<Object, Integer> numbers = new HashMap<>();
        private final Map<Object, int[]> sharedRanges = new HashMap<>();
        private boolean isOptional;

        Axis(int number) {
            this.number = number;
        }

        int add(Object value) {
            return numbers.computeIfAbsent(value, key -> {
                values.add(key);
                return values.size() - 1;
            });
        }
    }

    public Numbering(Decisions decisions, List<Copy> copies) {
        this.decisions = decisions;
        for (Object entity : decisions.entities()) {
            if (decisions.working().isMovable(entity)) {
                var seen = new HashMap<Class<?>, Integer>();
                for (var decision : decisions.of(entity)) {
                    var type = decision.variable().type();
                    var axis = axisFor(List.of(type, seen.merge(type, 1, Integer::sum)));
                    add(new Coordinate(
                            register(entity), axis.number, decision, decision.variable(), rangeOf(decision, axis)));
                }
            }
        }
        for (var copy : copies) {
            var source = coordinatesOf(copy.source(decisions)).get(0);
            int entity = register(copy.follower(decisions));
            if (coordinate(entity, source.axis).isEmpty()) {
                add(new Coordinate(entity, source.axis, source.decision, copy.shadow(decisions), source.range));
            }
        }
    }

    private Axis axisFor(List<Object> key) {
        return axesByType.computeIfAbsent(key, unknown -> {
            axes.add(new Axis(axes.size()));
            return axes.get(axes.size() - 1);
        });
    }

    private int register(Object entity) {
        return entityNumbers.computeIfAbsent(entity, key -> {
            entities.add(key);
            coordinates.add(new ArrayList<>());
            return entities.size() - 1;
        });
    }

    private void add(Coordinate coordinate) {
        coordinates.get(coordinate.entity).add(coordinate);
        byDecision
                .computeIfAbsent(coordinate.decision, key -> new ArrayList<>())
                .add(coordinate);
    }

    /** With the present value, should that not be in the range. */
    private int[] rangeOf(Decision decision, Axis axis) {
        int[] range = decision.variable().hasSharedRange()
                ? axis.sharedRanges.computeIfAbsent(decision.variable(), key -> number(decision, axis))
                : number(decision, axis);
        rangeValues += range.length;
        if (range.length == 0 || rangeValues > MOST_RANGE_VALUES) {
            throw new Refusal(range.length == 0 ? "an entity has no value to take" : "there are too many values");
        }
        Object value = decision.get();
        int present = value == null ? range[0] : axis.add(value);
        return Arrays.binarySearch(range, present) >= 0
                ? range
                : IntStream.concat(Arrays.stream(range), IntStream.of(present))
                        .sorted()
                        .toArray();
    }

    private static int[] number(Decision decision, Axis axis) {
        var values = decision.variable().range(decision.entity());
        if (Math.max(values.size(), axis.values.size()) > MOST_VALUES) {
            throw new Refusal("there are too many values");
        }
        axis.isOptional |= decision.isOptional();
        var unassigned = decision.isOptional() && !values.isEmpty() ? IntStream.of(0) : IntStream.empty();
        return IntStream.concat(unassigned, values.stream().mapToInt(axis::add))
                .sorted()
                .distinct()
                .toArray();
    }

    public Decisions decisions() {
        return decisions;
    }

    public int entityCount() {
        return entities.size();
    }

    public Object entity(int number) {
        return entities.get(number);
    }

    /** {@code NONE} for a fact. */
    public int numberOf(@Nullable Object entityOrFact) {
        return entityNumbers.getOrDefault(entityOrFact, Placement.NONE);
    }

    public int axisCount() {
        return axes.size();
    }

    /** With unassigned. */
    public int sizeOf(int axis) {
        return axes.get(axis).values.size();
    }

    /** Of all axes together. */
    public long valueCount() {
        return IntStream.range(0, axisCount()).mapToLong(this::sizeOf).sum();
    }

    public int[] middlePosition() {
        return IntStream.range(0, axisCount()).map(axis -> sizeOf(axis) / 2).toArray();
    }

    public boolean isOptional(int axis) {
        return axes.get(axis).isOptional;
    }

    /** Whether each variable may take every value on its axis. */
    public boolean hasFullRanges() {
        return coordinates.stream()
                .flatMap(List::stream)
                .allMatch(own -> own.range.length == sizeOf(own.axis) - (isOptional(own.axis) ? 0 : 1));
    }

    public @Nullable Object value(int axis, int number) {
        return axes.get(axis).values.get(number);
    }

    /** Zero for null, and for what no entity may take. */
    public int numberOf(int axis, @Nullable Object value) {
        return axes.get(axis).numbers.getOrDefault(value, 0);
    }

    public List<Coordinate> coordinatesOf(int entity) {
        return coordinates.get(entity);
    }

    /** Its own, and then those that copy it. None if it is pinned. */
    public List<Coordinate> coordinatesOf(Decision decision) {
        return byDecision.getOrDefault(decision, List.of());
    }

    public Optional<Coordinate> coordinate(int entity, int axis) {
        return coordinatesOf(entity).stream().filter(own -> own.axis == axis).findFirst();
    }

    /**
     * Fills in where the entity would stand if these decisions took these values. One that lacks a value that it needs is
     * unassigned on every axis.
     */
    public void positionIf(int entity, List<Decision> changed, @Nullable Object[] values, int[] position) {
        Arrays.fill(position, ELSEWHERE);
        for (var coordinate : coordinatesOf(entity)) {
            int index = changed.indexOf(coordinate.decision);
            Object value = index < 0 ? coordinate.decision.get() : values[index];
            if (value == null && !coordinate.decision.isOptional()) {
                Arrays.fill(position, 0);
                return;
            }
            position[coordinate.axis] = numberOf(coordinate.axis, value);
        }
    }

    private int[] emptyPosition() {
        var position = new int[axisCount()];
        Arrays.fill(position, ELSEWHERE);
        return position;
    }

    public int[][] present() {
        var solution = new int[entityCount()][axisCount()];
        IntStream.range(0, entityCount())
                .forEach(entity -> positionIf(entity, List.of(), new Object[0], solution[entity]));
        return solution;
    }

    /** Within the entity's ranges, and never unassigned. */
    public int[] randomPosition(int entity, RandomGenerator random) {
        var position = emptyPosition();
        for (var coordinate : coordinatesOf(entity)) {
            int[] range = coordinate.range;
            position[coordinate.axis] = range[random.nextInt(range[0] == 0 ? 1 : 0, range.length)];
        }
        return position;
    }

    /** One that the working solution could take. */
    public int[][] randomSolution(RandomGenerator random) {
        int[][] solution = IntStream.range(0, entityCount())
                .mapToObj(entity -> randomPosition(entity, random))
                .toArray(int[][]::new);
        coordinates.stream().flatMap(List::stream).forEach(own -> {
            int leader = coordinatesOf(own.decision).get(0).entity;
            boolean isLeftOut = !own.isCopy() && own.range[0] == 0 && random.nextInt(own.range.length) == 0;
            solution[own.entity][own.axis] = isLeftOut ? 0 : solution[leader][own.axis];
        });
        return solution;
    }

    /** Moves an entity in the working solution, even if the phase may not. */
    public void assign(int entity, int[] position) {
        for (var own : coordinatesOf(entity)) {
            if (!own.isCopy()) {
                own.decision.force(value(own.axis, position[own.axis]));
            }
        }
    }

    public void assign(int[][] solution) {
        IntStream.range(0, solution.length).forEach(entity -> assign(entity, solution[entity]));
    }

    /** The variables' present values, those that the phase may not change too. */
    public Assignment snapshot() {
        return Assignment.of(coordinates.stream()
                .flatMap(List::stream)
                .filter(own -> !own.isCopy())
                .map(Coordinate::decision)
                .toList());
    }

    /** Whether every variable that needs a value has one. */
    public boolean isComplete() {
        return byDecision.keySet().stream().noneMatch(Decision::isMissing);
    }
}
