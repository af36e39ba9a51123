package org.fuzzyconstruction.exam.solver;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.config.solver.EnvironmentMode;
import java.time.Duration;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.fuzzyconstruction.exam.Fixtures;
import org.fuzzyconstruction.exam.check.Change;
import org.fuzzyconstruction.exam.check.Evaluation;
import org.fuzzyconstruction.exam.domain.Timetable;
import org.fuzzyconstruction.exam.experiment.University;
import org.fuzzyconstruction.exam.term.Draft;
import org.fuzzyconstruction.exam.term.Exam;
import org.fuzzyconstruction.exam.term.Period;
import org.fuzzyconstruction.exam.term.Room;
import org.fuzzyconstruction.exam.term.Rules;
import org.fuzzyconstruction.exam.term.Schedule;
import org.fuzzyconstruction.exam.term.Term;
import org.junit.jupiter.api.Test;

class TimetablerTest {
    private static final Plan ONE_PASS = new Plan(Map.of("search", "none"), Duration.ZERO, null);

    private static Outcome solve(Term term) {
        return new Timetabler(ONE_PASS, term).solve();
    }

    private static Outcome revise(Term term, int... periods) {
        return new Timetabler(ONE_PASS, term).revise(Draft.unedited(new Schedule(term, periods)));
    }

    @Test
    void allPhasesPassFullAssert() {
        var term = new University(24, 30, 1).term(Fixtures.weekdays(5)).with(new Rules(2, 16, 8, 2));
        var config = Phases.tuned(
                new Plan(Map.of("passLimit", "50"), Duration.ofMillis(600), null), term, report -> {}, cost -> {});
        var solved = SolverFactory.<Timetable>create(config.withEnvironmentMode(EnvironmentMode.FULL_ASSERT))
                .buildSolver()
                .solve(Timetable.of(term));
        assertThat(new Evaluation(solved.schedule()).isFeasible()).isTrue();
    }

    @Test
    void constructionAloneKeepsADailyLimit() {
        var term = new University(48, 200, 1).term(Fixtures.weekdays(9)).with(new Rules(2, 0, 0, 0));

        assertThat(solve(term).evaluation().isFeasible()).isTrue();
    }

    @Test
    void aDailyLimitThatCannotBeKeptLeavesExamsOutAndSaysWhy() {
        var term = Fixtures.read(Fixtures.shared("cases/office/max-per-day-overrun"))
                .with(new Rules(1, 16, 8, 2));

        var outcome = new Timetabler(new Plan(Map.of("passLimit", "2"), Duration.ofSeconds(5), null), term).solve();

        assertThat(outcome.evaluation().violations()).isEmpty();
        assertThat(outcome.evaluation().schedule().unplacedCodes()).isNotEmpty();
        assertThat(outcome.reasons()).isNotEmpty();
        assertThat(outcome.costByPhase()).containsOnlyKeys("Construction");
    }

    @Test
    void namesAStudentWithTooManyExams() {
        assertThat(solve(Fixtures.term(Period.numbered(2), "AB", "ABC")).reasons())
                .containsExactly("Student s2 has more exams (3) than there are periods (2).");
    }

    @Test
    void namesExamsThatAllClashAndKeepsTheRest() {
        var outcome = solve(Fixtures.term(Period.numbered(2), "AB", "BC", "AC", "D"));
        assertThat(outcome.reasons())
                .singleElement()
                .asString()
                .contains("These 3 exams all clash with one another", "A, B, C");
        assertThat(outcome.evaluation().schedule().unplacedCodes()).hasSize(1);
        assertThat(outcome.evaluation().violations()).isEmpty();
    }

    @Test
    void namesAnExamThatNeedsMoreSeatsThanExist() {
        var term = Fixtures.term(Period.numbered(3), "A", "A", "A", "B");
        term.rooms().add(new Room("R", 2));
        assertThat(solve(term).reasons())
                .singleElement()
                .asString()
                .startsWith("A needs more seats (3) than exist (2).");
    }

    @Test
    void namesAGroupThatClashesWithItself() {
        var term = Fixtures.term(Period.numbered(3), "AB");
        term.exams().replaceAll(exam -> new Exam(exam.code(), "", 0, "G", Set.of(), Set.of()));
        assertThat(solve(term).reasons())
                .singleElement()
                .asString()
                .contains("group G", "1 student takes two of them: s1");
    }

    @Test
    void otherwiseSaysWhatBlocksEachExam() {
        var ringOfFive = Fixtures.term(Period.numbered(2), "AB", "BC", "CD", "DE", "EA");
        assertThat(solve(ringOfFive).reasons())
                .singleElement()
                .asString()
                .matches("[A-E] would clash in periods 1 \\(with [A-E]\\), 2 \\(with [A-E]\\)\\.");
    }

    @Test
    void aRevisionMovesNothingWithoutNeedHoweverBadTheSpread() {
        assertThat(revise(Fixtures.term(Period.numbered(12), "AB", "BC"), 0, 1, Schedule.UNPLACED)
                        .evaluation()
                        .schedule()
                        .periodIndices())
                .startsWith(0, 1)
                .doesNotContain(Schedule.UNPLACED);
    }

    @Test
    void aRevisionMovesTheOneExamThatMendsThreeClashes() {
        assertThat(revise(Fixtures.term(Period.numbered(2), "AD", "BD", "CD"), 0, 0, 0, 0)
                        .changes(Change.Kind.MOVED))
                .extracting(Change::code)
                .containsExactly("D");
    }

    @Test
    void aRevisionJoinsASplitGroupByMovingOneExam() {
        var term = Fixtures.term(Period.numbered(12), "AC", "B");
        IntStream.of(0, 1)
                .forEach(exam -> term.exams()
                        .set(exam, new Exam(term.exams().get(exam).code(), "", 0, "G", Set.of(), Set.of())));
        assertThat(revise(term, 2, 3, 2).evaluation().schedule().periodIndices())
                .containsExactly(3, 3, 2);
    }

    @Property(seed = "1", tries = 60)
    void aRevisionMovesAsFewAsTryingEverythingDoes(@ForAll long seed) {
        var random = new Random(seed);
        var students = Stream.concat(
                Stream.of("AB", "CD", "EF", "G"),
                Stream.generate(() -> random.ints('A', 'H')
                                .distinct()
                                .limit(2)
                                .mapToObj(Character::toString)
                                .collect(joining()))
                        .limit(8));
        var term = Fixtures.term(Period.numbered(3), students.toArray(String[]::new));
        int[] published = random.ints(7, 0, 3).toArray();
        var fewest = IntStream.range(0, 2187)
                .mapToObj(code -> IntStream.range(0, 7)
                        .map(exam -> code / (int) Math.pow(3, exam) % 3)
                        .toArray())
                .filter(periods -> term.students().stream()
                        .allMatch(student -> Arrays.stream(student.exams())
                                        .map(exam -> periods[exam])
                                        .distinct()
                                        .count()
                                == student.exams().length))
                .map(periods -> (int) IntStream.range(0, 7)
                        .filter(exam -> periods[exam] != published[exam])
                        .count())
                .min(Integer::compare);
        var outcome = revise(term, published);
        assertThat(
                        outcome.evaluation().isFeasible()
                                ? Optional.of(outcome.changes(Change.Kind.MOVED).size())
                                : Optional.empty())
                .isEqualTo(fewest);
    }
}
