package org.fuzzyconstruction.benchmarks.courses;

import static ai.timefold.solver.core.api.score.stream.ConstraintCollectors.sumLong;
import static ai.timefold.solver.core.api.score.stream.ConstraintCollectors.toList;
import static ai.timefold.solver.core.api.score.stream.Joiners.equal;
import static org.assertj.core.api.Assertions.assertThat;
import static org.fuzzyconstruction.benchmarks.SharedData.shared;

import ai.timefold.solver.core.api.score.buildin.hardsoft.HardSoftScore;
import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.score.stream.ConstraintProvider;
import ai.timefold.solver.core.api.score.stream.uni.UniConstraintStream;
import ai.timefold.solver.core.api.solver.SolutionManager;
import ai.timefold.solver.core.api.solver.SolverFactory;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.Stream;
import org.fuzzyconstruction.benchmarks.courses.Curricula.Lecture;
import org.fuzzyconstruction.benchmarks.courses.Curricula.Membership;
import org.fuzzyconstruction.benchmarks.courses.Enrolments.Attendance;
import org.fuzzyconstruction.benchmarks.courses.Enrolments.Event;
import org.fuzzyconstruction.benchmarks.models.Plan;
import org.fuzzyconstruction.internal.annealing.Learning;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Both course models are learnt whole, however a day's hours are written. */
class CourseLearningTest {
    public static class CurriculaAsBits extends CurriculaRules {
        @Override
        public Constraint[] defineConstraints(ConstraintFactory factory) {
            return withIsolated(super.defineConstraints(factory), days(factory));
        }

        UniConstraintStream<Long> days(ConstraintFactory factory) {
            return factory.forEach(Membership.class)
                    .join(Lecture.class, equal(Membership::course, Lecture::course))
                    .groupBy(
                            (member, lecture) -> member.curriculum(),
                            (member, lecture) -> lecture.period().day(),
                            sumLong((member, lecture) -> 1L << lecture.period().hour()))
                    .map((curriculum, day, hours) -> hours);
        }
    }

    public static class CurriculaAsLists extends CurriculaAsBits {
        @Override
        UniConstraintStream<Long> days(ConstraintFactory factory) {
            return factory.forEach(Membership.class)
                    .join(Lecture.class, equal(Membership::course, Lecture::course))
                    .groupBy(
                            (member, lecture) -> member.curriculum(),
                            (member, lecture) -> lecture.period().day(),
                            toList((member, lecture) -> lecture.period().hour()))
                    .map((curriculum, day, hours) -> hours.stream()
                            .distinct()
                            .mapToLong(hour -> 1L << hour)
                            .sum());
        }
    }

    public static class EnrolmentsAsBits extends EnrolmentRules {
        @Override
        public Constraint[] defineConstraints(ConstraintFactory factory) {
            var days = factory.forEach(Attendance.class)
                    .join(Event.class, equal(Attendance::event, event -> event.id))
                    .groupBy(
                            (attendance, event) -> attendance.student(),
                            (attendance, event) -> event.period().day(),
                            sumLong((attendance, event) -> 1L << event.period().hour()))
                    .map((student, day, hours) -> hours);
            return replacing(
                    super.defineConstraints(factory),
                    days.penalize(HardSoftScore.ONE_SOFT, hours -> Long.bitCount(hours & hours << 1 & hours << 2))
                            .asConstraint("in a row"),
                    days.filter(hours -> Long.bitCount(hours) == 1)
                            .penalize(HardSoftScore.ONE_SOFT)
                            .asConstraint("single"));
        }
    }

    private static Constraint[] withIsolated(Constraint[] all, UniConstraintStream<Long> days) {
        return replacing(
                all,
                days.penalize(HardSoftScore.ofSoft(2), hours -> Long.bitCount(hours & ~(hours << 1) & ~(hours >> 1)))
                        .asConstraint("compactness"));
    }

    private static Constraint[] replacing(Constraint[] all, Constraint... others) {
        var replaced = Stream.of(others).map(Constraint::getConstraintRef).toList();
        return Stream.concat(
                        Stream.of(all).filter(own -> !replaced.contains(own.getConstraintRef())), Stream.of(others))
                .toArray(Constraint[]::new);
    }

    /** The costs are those of the competition's validators. */
    static List<Arguments> models() {
        return List.of(
                Arguments.of("comp05.ctt", "comp05.out", CurriculaRules.class, 406),
                Arguments.of("comp05.ctt", "comp05.out", CurriculaAsBits.class, 406),
                Arguments.of("comp05.ctt", "comp05.out", CurriculaAsLists.class, 406),
                Arguments.of("comp-2007-2-3.tim", "comp-2007-2-3.sln", EnrolmentRules.class, 628),
                Arguments.of("comp-2007-2-3.tim", "comp-2007-2-3.sln", EnrolmentsAsBits.class, 628));
    }

    private static Plan<HardSoftScore> published(String instance, String timetable) throws IOException {
        return TracksTest.planOf(
                shared("courses/" + instance), Files.readAllLines(shared("courses-solutions/" + timetable)));
    }

    @ParameterizedTest
    @MethodSource("models")
    void everyConstraintIsOnTheTables(
            String instance, String timetable, Class<? extends ConstraintProvider> rules, int cost) throws IOException {
        var plan = published(instance, timetable);
        var config = Tracks.of(shared("courses/" + instance)).config("").withConstraintProviderClass(rules);

        var learnt = Learning.on(config, plan).run();

        assertThat(SolutionManager.<Plan<HardSoftScore>, HardSoftScore>create(SolverFactory.create(config))
                        .update(plan))
                .isEqualTo(HardSoftScore.ofSoft(-cost));
        assertThat(learnt.account()).matches("(\\d) of \\1 constraints are on the tables");
    }

    @Test
    void theHandWrittenAnnealerCountsAsTheRulesDo() throws IOException {
        var plan = published("comp07.ctt", "comp07.out");
        var annealer = new CurriculaAnnealer((Curricula) plan);

        long change = annealer.run(0.05, 1);

        var config = Tracks.of(shared("courses/comp07.ctt")).config("");
        assertThat(annealer.moves()).isPositive();
        assertThat(SolutionManager.<Plan<HardSoftScore>, HardSoftScore>create(SolverFactory.create(config))
                        .update(plan))
                .isEqualTo(HardSoftScore.ofSoft((int) -(67 + change)));
    }
}
