package org.fuzzyconstruction.contract.lists;

import ai.timefold.solver.core.api.score.buildin.hardmediumsoft.HardMediumSoftScore;
import ai.timefold.solver.core.api.score.calculator.EasyScoreCalculator;
import ai.timefold.solver.core.api.score.calculator.IncrementalScoreCalculator;
import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.score.stream.ConstraintProvider;
import ai.timefold.solver.core.api.score.stream.Joiners;
import ai.timefold.solver.core.config.score.director.ScoreDirectorFactoryConfig;
import java.util.Arrays;

/** The same rules in each of the three ways that Timefold offers. */
public enum ErrandScores {
    STREAMS,
    EASY,
    INCREMENTAL;

    ScoreDirectorFactoryConfig config() {
        var config = new ScoreDirectorFactoryConfig();
        return switch (this) {
            case STREAMS -> config.withConstraintProviderClass(Streams.class);
            case EASY -> config.withEasyScoreCalculatorClass(Easy.class);
            case INCREMENTAL -> config.withIncrementalScoreCalculatorClass(Incremental.class);
        };
    }

    public static class Streams implements ConstraintProvider {
        @Override
        public Constraint[] defineConstraints(ConstraintFactory factory) {
            return Arrays.stream(ErrandRule.values())
                    .map(rule -> constraint(factory, rule))
                    .toArray(Constraint[]::new);
        }

        private static Constraint constraint(ConstraintFactory factory, ErrandRule rule) {
            var couriers =
                    factory.forEachIncludingUnassigned(Courier.class).filter(courier -> courier.rules.contains(rule));
            return rule.isOfPairs
                    ? couriers.join(couriers, Joiners.lessThan((Courier courier) -> courier.id))
                            .impact(rule.weight(), (one, other) -> -rule.costOf(one, other))
                            .asConstraint(rule.name())
                    : couriers.impact(rule.weight(), courier -> {
                                courier.onScore.accept(courier);
                                return -rule.costOf(courier, courier);
                            })
                            .asConstraint(rule.name());
        }
    }

    public static class Easy implements EasyScoreCalculator<Errands, HardMediumSoftScore> {
        @Override
        public HardMediumSoftScore calculateScore(Errands plan) {
            plan.couriers.forEach(courier -> courier.onScore.accept(courier));
            return plan.recount();
        }
    }

    /** Goes wrong unless it hears of each change before and after, and of each errand that comes or goes. */
    public static class Incremental implements IncrementalScoreCalculator<Errands, HardMediumSoftScore> {
        private Errands plan;
        private HardMediumSoftScore own;
        private int assigned;

        @Override
        public void resetWorkingSolution(Errands solution) {
            plan = solution;
            own = plan.recount().subtract(plan.scoreOfPairs());
            assigned = plan.assigned().size();
        }

        @Override
        public void beforeVariableChanged(Object entity, String variable) {
            own = own.subtract(ErrandRule.scoreOf((Courier) entity, (Courier) entity));
        }

        @Override
        public void afterVariableChanged(Object entity, String variable) {
            own = own.add(ErrandRule.scoreOf((Courier) entity, (Courier) entity));
        }

        @Override
        public void beforeListVariableChanged(Object entity, String variable, int from, int to) {
            beforeVariableChanged(entity, variable);
            assigned -= to - from;
        }

        @Override
        public void afterListVariableChanged(Object entity, String variable, int from, int to) {
            afterVariableChanged(entity, variable);
            assigned += to - from;
        }

        @Override
        public HardMediumSoftScore calculateScore() {
            plan.couriers.forEach(courier -> courier.onScore.accept(courier));
            return own.add(plan.scoreOfPairs())
                    .add(HardMediumSoftScore.ofHard(assigned - plan.assigned().size()));
        }

        public void beforeEntityAdded(Object entity) {}

        public void afterEntityAdded(Object entity) {}

        public void beforeEntityRemoved(Object entity) {}

        public void afterEntityRemoved(Object entity) {}

        public void beforeProblemFactAdded(Object fact) {}
    }
}
