package org.fuzzyconstruction.exam.solver;

import static org.assertj.core.api.Assertions.assertThat;

import ai.timefold.solver.core.api.score.buildin.hardmediumsoftlong.HardMediumSoftLongScore;
import ai.timefold.solver.core.api.solver.SolutionManager;
import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.config.solver.EnvironmentMode;
import ai.timefold.solver.core.config.solver.SolverConfig;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.fuzzyconstruction.exam.Fixtures;
import org.fuzzyconstruction.exam.check.Change;
import org.fuzzyconstruction.exam.check.Evaluation;
import org.fuzzyconstruction.exam.check.PenaltyPart;
import org.fuzzyconstruction.exam.domain.ExamRoomModel;
import org.fuzzyconstruction.exam.domain.Place;
import org.fuzzyconstruction.exam.domain.Timetable;
import org.fuzzyconstruction.exam.input.Notes;
import org.fuzzyconstruction.exam.input.ReadOptions;
import org.fuzzyconstruction.exam.input.ScheduleReader;
import org.fuzzyconstruction.exam.term.Draft;
import org.fuzzyconstruction.exam.term.Term;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Terms whose exams take one room each. */
class RoomsTest {
    private static final Plan ONE_PASS = new Plan(Map.of("search", "none"), Duration.ZERO, null);
    private static final SolutionManager<Timetable, HardMediumSoftLongScore> SCORER = SolutionManager.create(
            SolverFactory.<Timetable>create(SolverClasses.PERIODS_AND_ROOMS.fillIn(new SolverConfig())));

    /** In the order of the columns of the published costs. */
    private static final List<PenaltyPart> PARTS = List.of(
            PenaltyPart.TWO_IN_A_ROW,
            PenaltyPart.TWO_IN_A_DAY,
            PenaltyPart.PERIOD_SPREAD,
            PenaltyPart.MIXED_DURATIONS,
            PenaltyPart.FRONT_LOAD,
            PenaltyPart.ROOM_PENALTY,
            PenaltyPart.PERIOD_PENALTY);

    private static Term small(String old, String replacement) throws IOException {
        Path file = Files.createTempFile("small", ".exam");
        try {
            return Fixtures.read(Files.writeString(file, Fixtures.SMALL_EXAM.replace(old, replacement)));
        } finally {
            Files.delete(file);
        }
    }

    @Test
    void theRecountTheScoreAndTheModelGiveEveryPublishedCost() throws IOException {
        var rows = Files.readAllLines(Fixtures.shared("reference/itc2007-solutions.csv"));
        assertThat(rows).hasSizeGreaterThan(1);
        for (String row : rows.subList(1, rows.size())) {
            String[] cells = row.split(",");
            var term = Fixtures.read(Fixtures.shared("data/itc2007/exam_comp_set" + cells[1] + ".exam"));
            var schedule = new ScheduleReader(term, ReadOptions.NONE, Notes.silent(), false)
                    .read(Fixtures.shared("data/itc2007-solutions/" + cells[0]))
                    .schedule();
            long cost = Long.parseLong(cells[2]);
            var parts = Arrays.stream(cells).skip(3).map(Long::valueOf).toList();

            var recount = new Evaluation(schedule);
            var scored = new HashMap<String, Long>();
            var explanation = SCORER.explain(Timetable.of(schedule));
            explanation
                    .getConstraintMatchTotalMap()
                    .values()
                    .forEach(total -> scored.put(
                            total.getConstraintRef().constraintName(),
                            -total.getScore().softScore()));

            assertThat(recount.isFeasible()).as(row).isTrue();
            assertThat(recount.penalty()).as(row).isEqualTo(cost);
            assertThat(PARTS.stream().map(recount::penalty)).as(row).isEqualTo(parts);
            assertThat(explanation.getScore()).as(row).isEqualTo(HardMediumSoftLongScore.ofSoft(-cost));
            assertThat(PARTS.stream().map(part -> scored.get(part.label())))
                    .as(row)
                    .isEqualTo(parts);
            assertThat(costByTheModel(Timetable.of(schedule))).as(row).isEqualTo(cost);
        }
    }

    private static long costByTheModel(Timetable timetable) {
        var model = new ExamRoomModel();
        long[] cost = {0};
        model.conflicts(
                timetable,
                (a, b, students) -> cost[0] += (long) students * model.pairCost(timetable, a.getSlot(), b.getSlot()));
        var kinds = new HashMap<Place, Set<Object>>();
        for (var booking : model.entities(timetable)) {
            cost[0] += model.valueCost(timetable, booking, booking.getSlot())
                    + model.roomCost(timetable, booking, booking.getRoom());
            kinds.computeIfAbsent(booking.place(), place -> new HashSet<>()).add(model.kind(booking));
        }
        return cost[0]
                + kinds.values().stream()
                        .mapToLong(mixed -> (mixed.size() - 1L) * model.mixingCost(timetable))
                        .sum();
    }

    @Property(seed = "1", tries = 400)
    void theScoreAndTheObstaclesAgreeWithTheRecount(@ForAll long seed) throws IOException {
        var random = new Random(seed);
        int[] places = {0, 0, 1, 0, 0, 1, 3, 0, 2, 0};
        random.ints(3, 0, places.length).forEach(at -> places[at] = random.nextInt(at % 2 == 0 ? 4 : 2));
        var schedule = Fixtures.seated(small("", ""), places);
        var timetable = Timetable.of(schedule);
        var recount = new Evaluation(schedule);

        var score = SCORER.update(timetable);
        var finder = new ObstacleFinder(timetable);

        assertThat(-score.softScore()).isEqualTo(recount.penalty()).isEqualTo(costByTheModel(timetable));
        assertThat(score.isFeasible()).isEqualTo(recount.isFeasible());
        assertThat(timetable.allBookings().stream()
                        .allMatch(booking -> finder.obstaclesWhereItIs(booking).isEmpty()))
                .isEqualTo(recount.isFeasible());
    }

    @Test
    void allPhasesPassFullAssert() throws IOException {
        var term = small("", "");
        var config = Phases.tuned(
                new Plan(Map.of("passLimit", "20"), Duration.ofMillis(600), null), term, report -> {}, cost -> {});

        var solved = SolverFactory.<Timetable>create(config.withEnvironmentMode(EnvironmentMode.FULL_ASSERT))
                .buildSolver()
                .solve(Timetable.of(term));

        assertThat(new Evaluation(solved.schedule()).isFeasible()).isTrue();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            4, EXCLUSION, 1 | 0, AFTER, 1            | goes in a circle, or needs more than 4 periods. See 1 after 0, 0 after 1.
            4, EXCLUSION, 1 | 2, EXCLUSION, 0        | Exams 0, 2 must sit together, but 2 must be apart from 0.
            4, EXCLUSION, 1 | 2, EXAM_COINCIDENCE, 3 | Exams 0, 2, 3 must sit together, but student 1 takes two of them.
            60, 3, 4        | 60,3,4,7,8,9           | Exam 1 needs more seats (5) than the largest room has (4).
            """)
    void anImpossibleTermNamesTheRule(String old, String replacement, String reason) throws IOException {
        var outcome = new Timetabler(ONE_PASS, small(old, replacement)).solve();

        assertThat(outcome.evaluation().violations()).isEmpty();
        assertThat(outcome.reasons()).anySatisfy(given -> assertThat(given).contains(reason));
    }

    @Test
    void aRevisionChangesARoomRatherThanAPeriod() throws IOException {
        var term = small("", "");

        var outcome = new Timetabler(ONE_PASS, term)
                .revise(Draft.unedited(Fixtures.seated(term, 0, 1, 1, 0, 0, 0, 3, 0, 2, 0)));

        assertThat(outcome.evaluation().isFeasible()).isTrue();
        assertThat(outcome.changes(Change.Kind.MOVED)).isEmpty();
    }
}
