package org.fuzzyconstruction.exam.solver;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import ai.timefold.solver.core.api.score.buildin.hardmediumsoftlong.HardMediumSoftLongScore;
import ai.timefold.solver.core.api.solver.SolutionManager;
import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.config.solver.SolverConfig;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.statistics.Statistics;
import org.fuzzyconstruction.exam.Fixtures;
import org.fuzzyconstruction.exam.check.Evaluation;
import org.fuzzyconstruction.exam.domain.Timetable;
import org.fuzzyconstruction.exam.seating.Allotment;
import org.fuzzyconstruction.exam.term.DayLimit;
import org.fuzzyconstruction.exam.term.Draft;
import org.fuzzyconstruction.exam.term.Exam;
import org.fuzzyconstruction.exam.term.ExtraTime;
import org.fuzzyconstruction.exam.term.FrontLoad;
import org.fuzzyconstruction.exam.term.Period;
import org.fuzzyconstruction.exam.term.Relation;
import org.fuzzyconstruction.exam.term.Room;
import org.fuzzyconstruction.exam.term.Rules;
import org.fuzzyconstruction.exam.term.Schedule;
import org.fuzzyconstruction.exam.term.Student;
import org.fuzzyconstruction.exam.term.Term;
import org.fuzzyconstruction.exam.xml.TimetableXml;

/** Random terms with all of an office's rules, held to the recount. */
class OfficeRulesTest {
    private static final Plan ONE_PASS =
            new Plan(Map.of("search", "none", "searchSecondsLimit", "0"), Duration.ZERO, null);
    private static final SolutionManager<Timetable, HardMediumSoftLongScore> SCORES =
            SolutionManager.create(SolverFactory.create(SolverClasses.PERIODS.fillIn(new SolverConfig())));

    private static Set<Integer> perhapsSome(Random random, int count) {
        return random.nextInt(5) > 0
                ? Set.of()
                : random.ints(2, 0, count).boxed().collect(toSet());
    }

    private static Term term(Random random) {
        var periods = Fixtures.weekdays(4).stream()
                .map(period -> period.penalised(random.nextInt(3)))
                .toList();
        var rooms = IntStream.range(0, 3)
                .mapToObj(room -> new Room(
                        "R" + room, 2 + random.nextInt(4), 0, "B" + room / 2, perhapsSome(random, periods.size())))
                .toList();
        var students = IntStream.range(0, 10)
                .mapToObj(student -> new Student(
                        "s" + student, random.ints(2, 0, 7).distinct().sorted().toArray()))
                .toList();
        var exams = IntStream.range(0, 7)
                .mapToObj(exam -> new Exam(
                        "E" + exam,
                        "",
                        60 + 15 * random.nextInt(3),
                        exam < 2 && random.nextBoolean() ? "G" : "",
                        Set.of(),
                        Set.of(),
                        random.nextInt(6) == 0,
                        perhapsSome(random, 3),
                        random.nextInt(9) == 0 ? Map.of("s0", new ExtraTime(random.nextInt(45), true)) : Map.of()))
                .toList();
        var relations = Stream.generate(
                        () -> random.ints(2, 7).distinct().limit(2).toArray())
                .limit(random.nextInt(3))
                .map(pair -> new Relation(
                        pair[0], random.nextBoolean() ? Relation.Kind.AFTER : Relation.Kind.APART, pair[1]))
                .toList();
        var term = new Term("random", exams, students, periods, rooms, Rules.DEFAULT, relations);
        return term.with(Rules.DEFAULT.with(
                random.nextBoolean() ? FrontLoad.suiting(term) : FrontLoad.NONE,
                random.nextInt(3) == 0 ? List.of(new DayLimit(1, 1 + random.nextInt(2))) : List.of(),
                random.nextBoolean()));
    }

    @Property(seed = "13", tries = 60, shrinking = ShrinkingMode.OFF)
    void aSolvedTermBreaksNoRuleAndSurvivesSavingAndRevising(@ForAll long seed) throws IOException {
        var term = term(new Random(seed));
        var outcome = new Timetabler(ONE_PASS, term).solve();
        var schedule = outcome.evaluation().schedule();
        assertThat(outcome.evaluation().violations()).isEmpty();
        assertThat(outcome.reasons().isEmpty()).isEqualTo(outcome.evaluation().isFeasible());
        Path file = Files.createTempFile("timetable", ".xml");
        try (var out = Files.newOutputStream(file)) {
            TimetableXml.write(schedule, out);
        }
        var loaded = TimetableXml.read(file);
        Files.delete(file);
        assertThat(loaded)
                .usingRecursiveComparison()
                .ignoringCollectionOrderInFieldsMatchingRegexes(".*(rooms|unavailable)")
                .isEqualTo(schedule);
        if (outcome.evaluation().isFeasible()) {
            var revised = new Timetabler(ONE_PASS, term).revise(Draft.unedited(schedule));
            assertThat(revised.revision().orElseThrow().exams().changes()).isEmpty();
        }
        Statistics.collect(outcome.evaluation().isFeasible());
        Statistics.coverage(checker -> checker.check(true).percentage(percent -> percent >= 30));
    }

    @Property(seed = "13", tries = 60, shrinking = ShrinkingMode.OFF)
    void theScoreAgreesWithTheRecountAfterAnyMove(@ForAll long seed) {
        var random = new Random(seed);
        var timetable = Timetable.of(
                new Timetabler(ONE_PASS, term(random)).solve().evaluation().schedule());
        timetable.bookings().stream()
                .filter(booking -> booking.getSlot() == null)
                .forEach(booking -> booking.setSlot(timetable.slots().get(0)));
        for (int move = 0; move < 10; move++) {
            var booking =
                    timetable.bookings().get(random.nextInt(timetable.bookings().size()));
            var home = booking.getSlot();
            booking.setSlot(
                    timetable.slots().get(random.nextInt(timetable.slots().size())));
            var score = SCORES.update(timetable);
            var evaluation = new Evaluation(timetable.schedule());
            assertThat(score.isFeasible())
                    .as(evaluation.violations().toString())
                    .isEqualTo(evaluation.isFeasible());
            assertThat(-score.softScore()).isEqualTo(evaluation.penalty());
            booking.setSlot(home);
        }
    }

    @Property(seed = "13", tries = 200)
    void enoughSeatsInAllSeatEveryStudent(@ForAll long seed) {
        var random = new Random(seed);
        var students = IntStream.range(0, 30)
                .mapToObj(student -> Character.toString('A' + (student < 6 ? student : random.nextInt(6))))
                .toArray(String[]::new);
        var term = Fixtures.term(Period.numbered(1), students);
        for (int left = students.length;
                left > 0;
                left -= term.rooms().get(term.rooms().size() - 1).seats()) {
            term.rooms()
                    .add(new Room(
                            "R" + left, 1 + random.nextInt(Math.min(left, 12)), 0, "B" + random.nextInt(2), Set.of()));
        }
        assertThat(new Evaluation(Allotment.of(new Schedule(term, new int[6]))).violations())
                .isEmpty();
    }
}
