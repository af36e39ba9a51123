package org.fuzzyconstruction.contract;

import static org.assertj.core.api.Assertions.assertThat;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.lookup.PlanningId;
import ai.timefold.solver.core.api.domain.solution.PlanningEntityCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningScore;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.domain.variable.PlanningVariable;
import ai.timefold.solver.core.api.score.Score;
import ai.timefold.solver.core.api.score.buildin.bendable.BendableScore;
import ai.timefold.solver.core.api.score.buildin.hardmediumsoftbigdecimal.HardMediumSoftBigDecimalScore;
import ai.timefold.solver.core.api.score.buildin.hardsoft.HardSoftScore;
import ai.timefold.solver.core.api.score.buildin.simple.SimpleScore;
import ai.timefold.solver.core.api.score.calculator.EasyScoreCalculator;
import ai.timefold.solver.core.api.score.calculator.IncrementalScoreCalculator;
import ai.timefold.solver.core.config.score.director.ScoreDirectorFactoryConfig;
import ai.timefold.solver.core.config.solver.SolverConfig;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every kind of score and calculator, on a ring of six that only an alternation of two colours suits. */
class ScoreKindsTest {
    private static final int SIZE = 6;

    @PlanningEntity
    public static class Bead {
        @PlanningId
        public Integer place;

        @PlanningVariable
        public Integer colour;
    }

    @PlanningSolution
    public abstract static class Ring {
        @ValueRangeProvider
        public List<Integer> colours = List.of(1, 2);

        /** Opposite beads come first, so that taking them in order goes wrong. */
        @PlanningEntityCollectionProperty
        public List<Bead> beads = new ArrayList<>(IntStream.of(0, 3, 1, 2, 4, 5)
                .mapToObj(place -> {
                    var bead = new Bead();
                    bead.place = place;
                    return bead;
                })
                .toList());

        int alikePairs() {
            return (int) beads.stream()
                    .filter(a -> a.colour != null
                            && beads.stream()
                                    .anyMatch(b -> b.place == (a.place + 1) % SIZE && a.colour.equals(b.colour)))
                    .count();
        }

        abstract Score<?> scoreFor(int alike);
    }

    @PlanningSolution
    public static class Plain extends Ring {
        @PlanningScore
        public HardSoftScore score;

        @Override
        HardSoftScore scoreFor(int alike) {
            return HardSoftScore.ofHard(-alike);
        }
    }

    @PlanningSolution
    public static class Decimal extends Ring {
        @PlanningScore
        public HardMediumSoftBigDecimalScore score;

        @Override
        Score<?> scoreFor(int alike) {
            return HardMediumSoftBigDecimalScore.ofHard(BigDecimal.valueOf(-alike, 3));
        }
    }

    @PlanningSolution
    public static class Bendable extends Ring {
        @PlanningScore(bendableHardLevelsSize = 2, bendableSoftLevelsSize = 1)
        public BendableScore score;

        @Override
        Score<?> scoreFor(int alike) {
            return BendableScore.ofHard(2, 1, 1, -alike);
        }
    }

    @PlanningSolution
    public static class WithoutHardLevel extends Ring {
        @PlanningScore
        public SimpleScore score;

        @Override
        Score<?> scoreFor(int alike) {
            return SimpleScore.of(-alike);
        }
    }

    public static class Easy<S extends Score<S>> implements EasyScoreCalculator<Ring, S> {
        @Override
        @SuppressWarnings("unchecked")
        public S calculateScore(Ring ring) {
            return (S) ring.scoreFor(ring.alikePairs());
        }
    }

    /** Counts only when told of a change. Timefold 2 dropped the methods that have no {@code @Override}. */
    public static class Incremental implements IncrementalScoreCalculator<Plain, HardSoftScore> {
        private Plain ring;
        private int alike;

        @Override
        public void resetWorkingSolution(Plain solution) {
            ring = solution;
            alike = ring.alikePairs();
        }

        @Override
        public void beforeVariableChanged(Object entity, String variable) {
            alike -= ring.alikePairs();
        }

        @Override
        public void afterVariableChanged(Object entity, String variable) {
            alike += ring.alikePairs();
        }

        @Override
        public HardSoftScore calculateScore() {
            return ring.scoreFor(alike);
        }

        public void beforeEntityAdded(Object entity) {}

        public void afterEntityAdded(Object entity) {}

        public void beforeEntityRemoved(Object entity) {}

        public void afterEntityRemoved(Object entity) {}
    }

    private static SolverConfig config(Ring ring) {
        return Solvers.config(Solvers.fuzzy("ordering", "LD"))
                .withSolutionClass(ring.getClass())
                .withEntityClasses(Bead.class);
    }

    private static Ring solveEasily(Ring ring) {
        return Solvers.solveAsserted(
                config(ring)
                        .withScoreDirectorFactory(
                                new ScoreDirectorFactoryConfig().withEasyScoreCalculatorClass(Easy.class)),
                ring);
    }

    static List<Ring> rings() {
        return List.of(new Plain(), new Decimal(), new Bendable());
    }

    @ParameterizedTest
    @MethodSource("rings")
    void reschedulesOnAnyScoreWithAHardLevel(Ring ring) {
        var solved = solveEasily(ring);
        assertThat(solved.beads).allMatch(bead -> bead.colour != null);
        assertThat(solved.alikePairs()).isZero();
    }

    static List<Ring> allRings() {
        return List.of(new Plain(), new Decimal(), new Bendable(), new WithoutHardLevel());
    }

    @ParameterizedTest
    @MethodSource("allRings")
    void annealsAnyScore(Ring ring) {
        ring.beads.forEach(bead -> bead.colour = 1);
        new CountedAnnealing(config(ring).withEasyScoreCalculatorClass(Easy.class), ring, null, true).run(3000);
        assertThat(ring.alikePairs()).isZero();
    }

    @Test
    void annealsWithAnIncrementalCalculator() {
        var ring = new Plain();
        ring.beads.forEach(bead -> bead.colour = 1);
        var config = config(ring)
                .withScoreDirectorFactory(
                        new ScoreDirectorFactoryConfig().withIncrementalScoreCalculatorClass(Incremental.class));
        new CountedAnnealing(config, ring, null, true).run(3000);
        assertThat(ring.score).isEqualTo(HardSoftScore.ZERO);
    }

    @Test
    void worksWithAnIncrementalCalculator() {
        var config = config(new Plain())
                .withScoreDirectorFactory(
                        new ScoreDirectorFactoryConfig().withIncrementalScoreCalculatorClass(Incremental.class));
        assertThat(Solvers.solveAsserted(config, new Plain()).score).isEqualTo(HardSoftScore.ZERO);
    }

    @Test
    void withoutAHardLevelEverySlotIsValid() {
        assertThat(Solvers.logOf(() -> solveEasily(new WithoutHardLevel()))).contains("placed (6)", "skipped (0)");
    }
}
