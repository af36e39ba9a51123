package org.fuzzyconstruction.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fuzzyconstruction.contract.Solvers.fuzzy;
import static org.fuzzyconstruction.contract.Solvers.solveAsserted;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.solution.PlanningEntityCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningScore;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.domain.variable.PlanningVariable;
import ai.timefold.solver.core.api.score.buildin.hardsoft.HardSoftScore;
import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.score.stream.ConstraintProvider;
import ai.timefold.solver.core.api.score.stream.Joiners;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Score code that is safe with the default phases, which finish all lectures before the first lab. */
class ClassOrderTest {
    @PlanningEntity
    public static class Lecture {
        public int place;

        @PlanningVariable
        public Integer slot;
    }

    @PlanningEntity
    public static class Lab {
        public Lecture lecture;

        @PlanningVariable
        public Integer slot;
    }

    @PlanningSolution
    public static class Term {
        @ValueRangeProvider
        public List<Integer> slots = List.of(0, 1);

        @PlanningEntityCollectionProperty
        public List<Lecture> lectures = new ArrayList<>();

        @PlanningEntityCollectionProperty
        public List<Lab> labs = new ArrayList<>();

        @PlanningScore
        public HardSoftScore score;
    }

    public static class Rules implements ConstraintProvider {
        @Override
        public Constraint[] defineConstraints(ConstraintFactory factory) {
            return new Constraint[] {
                factory.forEach(Lecture.class)
                        .join(Lecture.class, Joiners.equal(a -> (a.place + 1) % 6, b -> b.place))
                        .filter((a, b) -> a.slot.equals(b.slot))
                        .penalize(HardSoftScore.ONE_HARD)
                        .asConstraint("Ring"),
                factory.forEach(Lab.class)
                        .filter(lab -> lab.lecture.slot.equals(lab.slot))
                        .penalize(HardSoftScore.ONE_HARD)
                        .asConstraint("Lab beside its lecture")
            };
        }
    }

    /** A ring of lectures in an order that misleads a first fit, so that a pass is needed. */
    @ParameterizedTest
    @ValueSource(strings = {"firstFit", "none"})
    void aModelThatThrowsOnAnotherOrderIsPlacedClassByClass(String fallback) {
        var term = new Term();
        for (int place : new int[] {0, 3, 1, 2, 4, 5}) {
            var lab = new Lab();
            lab.lecture = new Lecture();
            lab.lecture.place = place;
            term.lectures.add(lab.lecture);
            term.labs.add(lab);
        }
        var config = Solvers.config(fuzzy("fallback", fallback) + Solvers.LOCAL_SEARCH.replace("200", "0"))
                .withSolutionClass(Term.class)
                .withEntityClasses(Lecture.class, Lab.class)
                .withConstraintProviderClass(Rules.class);

        String log = Solvers.logOf(
                () -> assertThat(solveAsserted(config, term).score).isEqualTo(HardSoftScore.ZERO));

        assertThat(log).contains("The model threw (java.lang.NullPointerException");
    }
}
