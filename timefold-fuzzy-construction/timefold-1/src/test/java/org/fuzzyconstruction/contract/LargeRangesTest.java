package org.fuzzyconstruction.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fuzzyconstruction.contract.Solvers.fuzzy;
import static org.fuzzyconstruction.contract.Solvers.solve;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.solution.PlanningEntityCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningScore;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.domain.valuerange.ValueRange;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeFactory;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.domain.variable.PlanningVariable;
import ai.timefold.solver.core.api.score.buildin.hardsoft.HardSoftScore;
import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintCollectors;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.score.stream.ConstraintProvider;
import ai.timefold.solver.core.config.score.director.ScoreDirectorFactoryConfig;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.fuzzyconstruction.ConflictModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Models whose every combination, or every pair of values, would be too many. */
class LargeRangesTest {
    @PlanningEntity
    public static class Crew {
        @PlanningVariable
        public Integer slot;

        @PlanningVariable
        public Integer pilot;

        @PlanningVariable
        public Integer copilot;

        @PlanningVariable
        public Integer purser;

        @PlanningVariable
        public Integer steward;
    }

    @PlanningSolution
    public static class Flights {
        @ValueRangeProvider
        public List<Integer> values = IntStream.range(0, 250).boxed().toList();

        @PlanningEntityCollectionProperty
        public List<Crew> crews = new ArrayList<>(List.of(new Crew(), new Crew(), new Crew()));

        @PlanningScore
        public HardSoftScore score;
    }

    public static class NobodyTwice implements ConstraintProvider {
        @Override
        public Constraint[] defineConstraints(ConstraintFactory factory) {
            return new Constraint[] {
                once(factory, "Slot", crew -> crew.slot), once(factory, "Steward", crew -> crew.steward)
            };
        }

        private static Constraint once(ConstraintFactory factory, String name, Function<Crew, Integer> key) {
            return factory.forEach(Crew.class)
                    .groupBy(key, ConstraintCollectors.count())
                    .filter((value, count) -> count > 1)
                    .penalize(HardSoftScore.ONE_HARD, (value, count) -> count - 1)
                    .asConstraint(name);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"firstFit", "none"})
    void tooManyCombinationsAreChosenOneVariableAtATime(String fallback) {
        var config = Solvers.config(fuzzy("fallback", fallback))
                .withSolutionClass(Flights.class)
                .withEntityClasses(Crew.class)
                .withConstraintProviderClass(NobodyTwice.class);

        assertThat(Solvers.logOf(() -> solve(config, new Flights())))
                .contains("score (0hard/0soft)", fallback.equals("none") ? "passes (1)" : "too many combinations");
    }

    @PlanningEntity
    public static class Visit {
        public int earliest;
        public int window;

        @PlanningVariable
        public Integer start;

        @ValueRangeProvider
        public ValueRange<Integer> getStarts() {
            return ValueRangeFactory.createIntValueRange(earliest, earliest + window);
        }
    }

    @PlanningSolution
    public static class Visits {
        @PlanningEntityCollectionProperty
        public List<Visit> visits = new ArrayList<>();

        @PlanningScore
        public HardSoftScore score;
    }

    public static class OneAtATime implements ConstraintProvider {
        @Override
        public Constraint[] defineConstraints(ConstraintFactory factory) {
            return new Constraint[] {
                factory.forEach(Visit.class)
                        .groupBy(visit -> visit.start, ConstraintCollectors.count())
                        .filter((start, count) -> count > 1)
                        .penalize(HardSoftScore.ONE_HARD)
                        .asConstraint("Clash")
            };
        }
    }

    public static class Neighbours implements ConflictModel<Visits, Visit, Integer> {
        @Override
        public List<Visit> entities(Visits plan) {
            return plan.visits;
        }

        @Override
        public void conflicts(Visits plan, Conflicts<Visit> conflicts) {
            IntStream.range(1, plan.visits.size())
                    .forEach(i -> conflicts.add(plan.visits.get(i - 1), plan.visits.get(i), 1));
        }
    }

    private static String logOfVisits(int count, int window, String phase) {
        var plan = new Visits();
        for (int i = 0; i < count; i++) {
            var visit = new Visit();
            visit.earliest = 15 * (i / 2);
            visit.window = window;
            plan.visits.add(visit);
        }
        var config = Solvers.config(phase)
                .withSolutionClass(Visits.class)
                .withEntityClasses(Visit.class)
                .withScoreDirectorFactory(new ScoreDirectorFactoryConfig()
                        .withConstraintProviderClass(OneAtATime.class)
                        .withInitializingScoreTrend("ONLY_DOWN"));
        return Solvers.logOf(() -> solve(config, plan));
    }

    @Test
    void aConflictModelOverOwnWindowsIsDeclined() {
        assertThat(logOfVisits(2000, 20, fuzzy("conflictModelClass", Neighbours.class.getName())))
                .contains("does without the conflict model", "15005 different values", "score (0hard/0soft)");
    }

    @Test
    void annealingDeclinesItToo() {
        assertThat(logOfVisits(
                        2000,
                        20,
                        fuzzy()
                                + Solvers.annealing(
                                        "conflictModelClass", Neighbours.class.getName(), "secondsLimit", "1")))
                .contains("does without the conflict model", "Annealing ended");
    }

    @Test
    void aVastRangeIsAnnealedWithoutBeingRead() {
        var plan = new Visits();
        for (int i = 0; i < 4; i++) {
            var visit = new Visit();
            visit.earliest = i;
            visit.window = 500_000_000;
            visit.start = 400_000_000;
            plan.visits.add(visit);
        }
        var config = Solvers.config("")
                .withSolutionClass(Visits.class)
                .withEntityClasses(Visit.class)
                .withConstraintProviderClass(OneAtATime.class);
        new CountedAnnealing(config, plan, null, true).run(1000);
        assertThat(plan.score).isEqualTo(HardSoftScore.ZERO);
    }

    @Test
    void aVastRangeGetsAFirstFit() {
        assertThat(logOfVisits(4, 500_000_000, fuzzy("ordering", "SD")))
                .contains("makes only a first fit", "score (0hard/0soft)");
    }
}
