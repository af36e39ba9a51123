package org.fuzzyconstruction.benchmarks.lists;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.solution.PlanningEntityCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningScore;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.domain.variable.InverseRelationShadowVariable;
import ai.timefold.solver.core.api.domain.variable.PlanningListVariable;
import ai.timefold.solver.core.api.domain.variable.PreviousElementShadowVariable;
import ai.timefold.solver.core.api.domain.variable.ShadowSources;
import ai.timefold.solver.core.api.domain.variable.ShadowVariable;
import ai.timefold.solver.core.api.score.buildin.hardsoftlong.HardSoftLongScore;
import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintCollectors;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.score.stream.ConstraintProvider;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Orders on production lines of different speeds, with a changeover between families of product. There are no distances. */
@PlanningSolution
@SuppressWarnings("NullAway.Init")
public class Lines {
    private static final int FAMILIES = 12;

    @PlanningEntityCollectionProperty
    public List<Line> lines = new ArrayList<>();

    @PlanningEntityCollectionProperty
    @ValueRangeProvider
    public List<Order> orders = new ArrayList<>();

    @PlanningScore
    public @Nullable HardSoftLongScore score;

    @PlanningEntity
    public static class Line {
        public int number;

        @PlanningListVariable
        public List<Order> orders = new ArrayList<>();
    }

    @PlanningEntity
    public static class Order {
        public int family;
        public int[] changeoverFrom;
        public int[] durationOn;
        public long due;

        @InverseRelationShadowVariable(sourceVariableName = "orders")
        public @Nullable Line line;

        @PreviousElementShadowVariable(sourceVariableName = "orders")
        public @Nullable Order previous;

        @ShadowVariable(supplierName = "findEnd")
        public @Nullable Long end;

        @ShadowSources({"line", "previous", "previous.end"})
        public @Nullable Long findEnd() {
            return line == null
                    ? null
                    : (previous == null ? 0 : previous.endOrZero()) + changeover() + durationOn[line.number];
        }

        long changeover() {
            return previous == null ? 0 : changeoverFrom[previous.family];
        }

        long endOrZero() {
            return end == null ? 0 : end;
        }
    }

    public static class DueDates implements ConstraintProvider {
        @Override
        public Constraint[] defineConstraints(ConstraintFactory factory) {
            return new Constraint[] {
                factory.forEach(Order.class)
                        .filter(order -> order.endOrZero() > order.due)
                        .penalizeLong(HardSoftLongScore.ONE_SOFT, order -> order.endOrZero() - order.due)
                        .asConstraint("Tardiness"),
                factory.forEach(Order.class)
                        .penalizeLong(HardSoftLongScore.ONE_SOFT, Order::changeover)
                        .asConstraint("Changeovers")
            };
        }
    }

    public static class Makespan implements ConstraintProvider {
        @Override
        public Constraint[] defineConstraints(ConstraintFactory factory) {
            return new Constraint[] {
                factory.forEach(Order.class)
                        .groupBy(ConstraintCollectors.max(Order::endOrZero))
                        .penalizeLong(HardSoftLongScore.ONE_SOFT, end -> end)
                        .asConstraint("Makespan")
            };
        }
    }

    private static Lines generate() {
        var random = new Random(1);
        var problem = new Lines();
        for (int number = 0; number < 6; number++) {
            var line = new Line();
            line.number = number;
            problem.lines.add(line);
        }
        var changeovers = Stream.generate(() -> random.ints(FAMILIES, 10, 60).toArray())
                .limit(FAMILIES)
                .toList();
        IntStream.range(0, FAMILIES).forEach(family -> changeovers.get(family)[family] = 0);
        for (int number = 0; number < 180; number++) {
            var order = new Order();
            int size = 20 + random.nextInt(60);
            order.family = random.nextInt(FAMILIES);
            order.changeoverFrom = changeovers.get(order.family);
            order.durationOn =
                    random.ints(problem.lines.size(), size, 3 * size / 2).toArray();
            order.due = 100 + random.nextInt(1800);
            problem.orders.add(order);
        }
        return problem;
    }

    static Scenario dueDates() {
        return new Scenario(
                "Due dates and changeovers", Lines::generate, List.of(Line.class, Order.class), DueDates.class);
    }

    static Scenario makespan() {
        return new Scenario("Makespan", Lines::generate, List.of(Line.class, Order.class), Makespan.class);
    }
}
