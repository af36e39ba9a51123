package org.fuzzyconstruction.contract;

import static org.assertj.core.api.Assertions.assertThat;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.solution.PlanningEntityCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningScore;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.domain.variable.PlanningVariable;
import ai.timefold.solver.core.api.score.buildin.simplebigdecimal.SimpleBigDecimalScore;
import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.score.stream.ConstraintProvider;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class DecimalStreamsTest {
    @PlanningEntity
    public static class Order {
        @PlanningVariable
        public Integer day = 9;
    }

    @PlanningSolution
    public static class Book {
        @ValueRangeProvider
        public List<Integer> days = IntStream.rangeClosed(1, 9).boxed().toList();

        @PlanningEntityCollectionProperty
        public List<Order> orders = Stream.generate(Order::new).limit(5).toList();

        @PlanningScore
        public SimpleBigDecimalScore score;
    }

    public static class Rules implements ConstraintProvider {
        @Override
        public Constraint[] defineConstraints(ConstraintFactory factory) {
            return new Constraint[] {perDay(factory, "0.0125", "Storage"), perDay(factory, "0.000001", "Interest")};
        }

        private static Constraint perDay(ConstraintFactory factory, String rate, String name) {
            return factory.forEach(Order.class)
                    .penalizeBigDecimal(
                            SimpleBigDecimalScore.of(new BigDecimal("1.5")),
                            order -> new BigDecimal(rate).multiply(BigDecimal.valueOf(order.day)))
                    .asConstraint(name);
        }
    }

    @Test
    void aWeightWithFourPlacesIsLearntAndOneWithMoreIsNotRounded() {
        var config = Solvers.config(Solvers.termination("moveCountLimit", 20_000) + Solvers.annealing())
                .withSolutionClass(Book.class)
                .withEntityClasses(Order.class)
                .withConstraintProviderClass(Rules.class);
        String log = Solvers.logOf(() ->
                assertThat(Solvers.solve(config, new Book()).score.score()).isEqualByComparingTo("-0.0937575"));
        assertThat(log)
                .contains(
                        "1 of 2 constraints",
                        "(Interest) stays with Timefold, because its numbers have too many digits")
                .doesNotContain("gone back");
    }
}
