package org.fuzzyconstruction.contract;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.lookup.PlanningId;
import ai.timefold.solver.core.api.domain.solution.PlanningEntityCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningScore;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.domain.variable.PlanningVariable;
import ai.timefold.solver.core.api.score.buildin.hardsoft.HardSoftScore;
import ai.timefold.solver.core.api.score.calculator.EasyScoreCalculator;
import ai.timefold.solver.core.config.solver.SolverConfig;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A generated model made of single entities and pairs, with capacities or rooms, and perhaps a rule over three. */
@PlanningSolution
public class Pairs {
    @ValueRangeProvider(id = "slots")
    public List<Integer> slots;

    @ValueRangeProvider(id = "rooms")
    public List<String> rooms;

    @PlanningEntityCollectionProperty
    public List<Event> events = new ArrayList<>();

    @PlanningScore
    public HardSoftScore score;

    public Tables tables;

    @PlanningEntity
    public static class Event {
        @PlanningId
        public Integer id;

        @PlanningVariable(valueRangeProviderRefs = "slots")
        public Integer slot;

        @PlanningVariable(valueRangeProviderRefs = "rooms")
        public String room;
    }

    enum Shape {
        PLAIN,
        OVERLAPS,
        CAPACITIES,
        ROOMS
    }

    /** Which three events in one slot cost something, and on which level. */
    record Triple(int a, int b, int c, boolean isHard) {}

    public static class Tables {
        Shape shape;
        int[][] weights;
        int[][] pairCosts;
        int[][] slotCosts;
        int[] sizes;
        int capacity;
        Triple triple;
    }

    public static class Calculator implements EasyScoreCalculator<Pairs, HardSoftScore> {
        @Override
        public HardSoftScore calculateScore(Pairs solution) {
            var tables = solution.tables;
            var placed = solution.events.stream()
                    .filter(event -> event.slot != null && event.room != null)
                    .toList();
            var loads = new int[solution.slots.size()];
            int hard = 0;
            int soft = 0;
            for (var a : placed) {
                hard += tables.slotCosts[a.id][a.slot] == 0 ? 3 : 0;
                soft += tables.slotCosts[a.id][a.slot] + a.room.length() * (a.id % 3);
                loads[a.slot] += tables.sizes[a.id];
                for (var b : placed) {
                    hard += a.id < b.id ? clashes(a, b, tables) : 0;
                    soft += a.id < b.id ? tables.weights[a.id][b.id] * tables.pairCosts[a.slot][b.slot] : 0;
                }
            }
            hard += Arrays.stream(loads)
                    .map(load -> Math.max(0, load - tables.capacity))
                    .sum();
            return HardSoftScore.of(-hard, -soft).subtract(tripleCost(solution));
        }

        private static int clashes(Event a, Event b, Tables tables) {
            boolean meet = a.slot.equals(b.slot)
                    || (tables.shape == Shape.OVERLAPS && a.slot + b.slot == 3 && a.slot * b.slot == 2);
            boolean shareRoom = tables.shape == Shape.ROOMS && a.slot.equals(b.slot) && a.room.equals(b.room);
            return (meet ? tables.weights[a.id][b.id] : 0) + (shareRoom ? 2 : 0);
        }

        private static HardSoftScore tripleCost(Pairs solution) {
            var triple = solution.tables.triple;
            if (triple == null) {
                return HardSoftScore.ZERO;
            }
            var taken = Stream.of(triple.a, triple.b, triple.c)
                    .map(id -> solution.events.get(id).slot)
                    .toList();
            boolean meet = taken.get(0) != null && taken.stream().distinct().count() == 1;
            return !meet ? HardSoftScore.ZERO : triple.isHard ? HardSoftScore.ONE_HARD : HardSoftScore.ONE_SOFT;
        }
    }

    static SolverConfig config(String phases) {
        return Solvers.config(phases)
                .withSolutionClass(Pairs.class)
                .withEntityClasses(Event.class)
                .withEasyScoreCalculatorClass(Calculator.class);
    }

    static Pairs random(Random random, Shape shape) {
        int count = 12 + random.nextInt(14);
        int slotCount = 6 + random.nextInt(4);
        var problem = new Pairs();
        problem.slots = IntStream.range(0, slotCount).boxed().toList();
        problem.rooms = shape == Shape.ROOMS ? List.of("a", "bb", "ccc", "dddd", "eeeee") : List.of("a");
        for (int id = 0; id < count; id++) {
            problem.events.add(new Event());
            problem.events.get(id).id = id;
        }
        var tables = new Tables();
        tables.shape = shape;
        tables.weights = symmetric(count, () -> random.nextInt(5) == 0 ? 1 + random.nextInt(6) : 0);
        tables.pairCosts = symmetric(slotCount, () -> random.nextInt(5));
        tables.slotCosts = Stream.generate(() -> random.ints(slotCount, 0, 9).toArray())
                .limit(count)
                .toArray(int[][]::new);
        tables.sizes = random.ints(count, 3, 10).toArray();
        tables.capacity = shape == Shape.CAPACITIES ? 24 : Integer.MAX_VALUE;
        problem.tables = tables;
        return problem;
    }

    private static int[][] symmetric(int size, IntSupplier cell) {
        var table = new int[size][size];
        for (int a = 0; a < size; a++) {
            for (int b = 0; b < a; b++) {
                table[a][b] = cell.getAsInt();
                table[b][a] = table[a][b];
            }
        }
        return table;
    }

    long conflictCount() {
        return Arrays.stream(tables.weights)
                        .flatMapToInt(Arrays::stream)
                        .filter(weight -> weight > 0)
                        .count()
                / 2;
    }
}
