package org.fuzzyconstruction.contract;

import static org.assertj.core.api.Assertions.assertThat;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.solution.PlanningEntityCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningScore;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.domain.variable.InverseRelationShadowVariable;
import ai.timefold.solver.core.api.domain.variable.PlanningListVariable;
import ai.timefold.solver.core.api.domain.variable.PlanningVariable;
import ai.timefold.solver.core.api.score.buildin.hardsoft.HardSoftScore;
import ai.timefold.solver.core.api.score.calculator.EasyScoreCalculator;
import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.score.stream.ConstraintProvider;
import ai.timefold.solver.core.api.score.stream.Joiners;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Several entity classes, a shadow variable, and a list variable. */
class ModelShapesTest {
    @PlanningEntity
    public static class Talk {
        @PlanningVariable
        public Hall hall;
    }

    @PlanningEntity
    public static class Hall {
        @InverseRelationShadowVariable(sourceVariableName = "hall")
        public List<Talk> talks = new ArrayList<>();
    }

    @PlanningEntity
    public static class Stand {
        @PlanningVariable
        public Integer spot;
    }

    @PlanningEntity
    public static class Sight {
        @InverseRelationShadowVariable(sourceVariableName = "tour")
        public Guide guide;
    }

    @PlanningEntity
    public static class Guide {
        @PlanningListVariable
        public List<Sight> tour = new ArrayList<>();
    }

    @PlanningSolution
    public static class Fair {
        @PlanningEntityCollectionProperty
        @ValueRangeProvider
        public List<Hall> halls =
                new ArrayList<>(Stream.generate(Hall::new).limit(3).toList());

        @PlanningEntityCollectionProperty
        public List<Talk> talks =
                new ArrayList<>(Stream.generate(Talk::new).limit(6).toList());

        @ValueRangeProvider
        public List<Integer> spots = List.of(1, 2, 3, 4);

        @PlanningEntityCollectionProperty
        public List<Stand> stands =
                new ArrayList<>(Stream.generate(Stand::new).limit(4).toList());

        @PlanningScore
        public HardSoftScore score;
    }

    @PlanningSolution
    public static class Tours {
        @ValueRangeProvider
        @PlanningEntityCollectionProperty
        public List<Sight> sights = new ArrayList<>(List.of(new Sight(), new Sight()));

        @PlanningEntityCollectionProperty
        public List<Guide> guides = new ArrayList<>(List.of(new Guide()));

        @PlanningScore
        public HardSoftScore score;
    }

    @PlanningSolution
    public static class ToursAndStands extends Tours {
        @ValueRangeProvider
        public List<Integer> spots = List.of(1, 2);

        @PlanningEntityCollectionProperty
        public List<Stand> stands = new ArrayList<>(List.of(new Stand(), new Stand()));
    }

    public static class FairRules implements ConstraintProvider {
        @Override
        public Constraint[] defineConstraints(ConstraintFactory factory) {
            return new Constraint[] {
                factory.forEach(Hall.class)
                        .filter(hall -> hall.talks.size() > 2)
                        .penalize(HardSoftScore.ONE_HARD)
                        .asConstraint("Full hall"),
                factory.forEach(Stand.class)
                        .join(Stand.class, Joiners.equal(stand -> stand.spot))
                        .filter((a, b) -> a != b)
                        .penalize(HardSoftScore.ONE_HARD)
                        .asConstraint("Spot")
            };
        }
    }

    public static class Indifferent implements EasyScoreCalculator<Tours, HardSoftScore> {
        @Override
        public HardSoftScore calculateScore(Tours tours) {
            return HardSoftScore.ZERO;
        }
    }

    @Test
    void placesSeveralClassesAndSeesShadowVariables() {
        var config = Solvers.config(Solvers.fuzzy())
                .withSolutionClass(Fair.class)
                .withEntityClasses(Talk.class, Hall.class, Stand.class)
                .withConstraintProviderClass(FairRules.class);
        var fair = Solvers.solveAsserted(config, new Fair());
        assertThat(fair.halls).allMatch(hall -> hall.talks.size() == 2);
        assertThat(fair.stands).extracting(stand -> stand.spot).containsExactlyInAnyOrder(1, 2, 3, 4);
    }

    private static ToursAndStands solveMixed(String phases) {
        var config = Solvers.config(phases)
                .withSolutionClass(ToursAndStands.class)
                .withEntityClasses(Guide.class, Sight.class, Stand.class)
                .withEasyScoreCalculatorClass(Indifferent.class);
        return Solvers.solveAsserted(config, new ToursAndStands());
    }

    @Test
    void assignsAListVariableBesideABasicOne() {
        var solved = solveMixed(Solvers.fuzzy());
        assertThat(solved.stands).allMatch(stand -> stand.spot != null);
        assertThat(solved.guides.get(0).tour).containsExactlyInAnyOrderElementsOf(solved.sights);
    }

    @Test
    void annealingMovesSeveralClassesAndSeesShadowVariables() {
        var fair = new Fair();
        fair.talks.forEach(talk -> talk.hall = fair.halls.get(0));
        fair.halls.get(0).talks.addAll(fair.talks);
        fair.stands.forEach(stand -> stand.spot = 1);
        var config = Solvers.config("")
                .withSolutionClass(Fair.class)
                .withEntityClasses(Talk.class, Hall.class, Stand.class)
                .withConstraintProviderClass(FairRules.class);
        new CountedAnnealing(config, fair, null, true).run(5000);
        assertThat(fair.halls).allMatch(hall -> hall.talks.size() == 2);
        assertThat(fair.stands).extracting(stand -> stand.spot).containsExactlyInAnyOrder(1, 2, 3, 4);
    }

    @Test
    void assignsAListVariableThatIsAllThereIs() {
        var config = Solvers.config(Solvers.fuzzy())
                .withSolutionClass(Tours.class)
                .withEntityClasses(Guide.class, Sight.class)
                .withEasyScoreCalculatorClass(Indifferent.class);
        assertThat(Solvers.solveAsserted(config, new Tours()).guides.get(0).tour)
                .hasSize(2);
    }
}
