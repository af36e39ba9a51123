package org.fuzzyconstruction.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ai.timefold.solver.core.api.score.buildin.hardsoft.HardSoftScore;
import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.solver.SolutionManager;
import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.config.solver.SolverConfig;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class RoomModelTest {
    private static final String MODEL = LessonModel.class.getName();

    public static class WithCosts extends School.Rules {
        @Override
        public Constraint[] defineConstraints(ConstraintFactory factory) {
            var costs = factory.forEach(School.Lesson.class)
                    .penalize(
                            HardSoftScore.ONE_SOFT,
                            lesson ->
                                    lesson.pupils * lesson.timeslot + Math.max(0, lesson.room.seats() - lesson.pupils))
                    .asConstraint("Late or half empty");
            return Stream.concat(Stream.of(super.defineConstraints(factory)), Stream.of(costs))
                    .toArray(Constraint[]::new);
        }
    }

    /** Also ties lessons 1 and 2 together, keeps 3 and 4 apart, and allows one of 5 to 7 in any three timeslots. */
    public static class WithRelations extends LessonModel {
        @Override
        public void relations(School school, Relations<School.Lesson, Integer> relations) {
            var lessons = school.lessons;
            relations.together(lessons.get(1), lessons.get(2));
            relations.apart(lessons.get(3), lessons.get(4));
            relations.atMost(
                    1,
                    lessons.subList(5, 8),
                    IntStream.range(0, 8)
                            .mapToObj(first -> Set.of(first, first + 1, first + 2))
                            .toList());
        }

        @Override
        public void conflicts(School school, Conflicts<School.Lesson> conflicts) {}
    }

    public static class Misnamed extends LessonModel {
        @Override
        public String roomVariableName() {
            return "hall";
        }
    }

    static SolverConfig config(String phases) {
        var config = School.config(phases);
        config.getScoreDirectorFactoryConfig().setConstraintProviderClass(WithCosts.class);
        return config;
    }

    @Test
    void fillsEveryRoomOfEveryTimeslotWithoutTheScoresHelp() {
        var solved = new AtomicReference<School>();
        String log = Solvers.logOf(() -> solved.set(Solvers.solveAsserted(
                config(Solvers.fuzzy("conflictModelClass", MODEL, "fallback", "none")), School.planted(1, 20, 5))));
        assertThat(solved.get().score.isFeasible()).isTrue();
        assertThat(log).contains("variable (timeslot)").doesNotContain("placed by the score");
    }

    static List<String> improvers() {
        return List.of(
                ConflictModelTest.moves(LessonModel.class, "KempeChainMoveFactory", "RANDOM"),
                ConflictModelTest.moves(LessonModel.class, "KempeChainMoveFactory", "ORIGINAL"),
                ConflictModelTest.moves(LessonModel.class, "KempeChainMoveFactory", "RANDOM", "coolingSeconds", "0"),
                ConflictModelTest.moves(LessonModel.class, "PeriodSwapMoveFactory", "RANDOM"),
                Solvers.custom("AnnealingPhaseCommand", "conflictModelClass", MODEL, "secondsLimit", "0.2"));
    }

    @ParameterizedTest
    @MethodSource("improvers")
    void phaseTwoMovesLessonsWithTheirRooms(String phase) {
        var start = Solvers.solve(School.config(Solvers.fuzzy()), School.planted(2, 8, 4));
        start.timeslots = IntStream.range(0, 10).boxed().toList();
        start.lessons.forEach(lesson -> lesson.timeslot += 2);
        var before = SolutionManager.<School, HardSoftScore>create(SolverFactory.create(config("")))
                .update(start);
        assertThat(before.isFeasible()).isTrue();
        assertThat(Solvers.solveAsserted(config(phase), start).score).isGreaterThan(before);
    }

    @Test
    void keepsRelationsThatOnlyTheModelKnows() {
        var school = School.planted(3, 4, 3);
        school.timeslots = IntStream.range(0, 10).boxed().toList();
        school.lessons.forEach(lesson -> {
            lesson.teacher = lesson.id;
            lesson.group = lesson.id;
            lesson.after = -1;
            lesson.pupils = 10;
        });
        var slots = Solvers.solve(
                        config(Solvers.fuzzy("conflictModelClass", WithRelations.class.getName(), "fallback", "none")),
                        school)
                .lessons
                .stream()
                .map(lesson -> lesson.timeslot)
                .toList();
        assertThat(slots.get(1)).isEqualTo(slots.get(2));
        assertThat(slots.get(3)).isNotEqualTo(slots.get(4));
        assertThat(slots.subList(5, 8)).containsExactlyInAnyOrder(0, 3, 6);
    }

    @Test
    void anUnknownRoomVariableIsExplained() {
        assertThatThrownBy(() -> Solvers.solve(
                        config(Solvers.fuzzy("conflictModelClass", Misnamed.class.getName())), School.planted(1, 3, 2)))
                .hasMessageContaining("roomVariableName (hall)", "room");
    }
}
