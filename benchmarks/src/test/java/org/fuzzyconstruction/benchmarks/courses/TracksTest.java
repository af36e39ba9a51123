package org.fuzzyconstruction.benchmarks.courses;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.fuzzyconstruction.benchmarks.SharedData.shared;

import ai.timefold.solver.core.api.score.buildin.hardsoft.HardSoftScore;
import ai.timefold.solver.core.api.solver.SolutionManager;
import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.config.phase.custom.CustomPhaseConfig;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fuzzyconstruction.FuzzyConstructionPhaseCommand;
import org.fuzzyconstruction.benchmarks.models.Plan;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TracksTest {
    private static final String SMALL = """
            Name: small Courses: 2 Rooms: 1 Days: 1 Periods_per_day: 3 Curricula: 1 Constraints: 1
            COURSES: a x 1 1 10 b y 1 1 10
            ROOMS: r 10
            CURRICULA: q 2 a b
            UNAVAILABILITY_CONSTRAINTS: b 0 0
            END.
            """;

    /** Two events of one student, the first before the second, which needs the feature of the second room. */
    private static final String TWO_EVENTS = "2 2 1 1\n5 5\n1 1\n0 1\n0 1\n" + "1 ".repeat(89) + "0\n0 1 -1 0";

    @TempDir
    Path folder;

    static Plan<HardSoftScore> planOf(Path file, List<String> timetable) {
        var plan = Tracks.of(file).unsolved(0);
        for (int line = 0; line < timetable.size(); line++) {
            String[] words = timetable.get(line).strip().split("\\s+");
            if (plan instanceof Curricula term) {
                var lecture = term.lectures.stream()
                        .filter(own -> own.isLeftOut() && own.course.name.equals(words[0]))
                        .findFirst()
                        .orElseThrow();
                lecture.room = term.rooms.stream()
                        .filter(room -> room.name().equals(words[1]))
                        .findFirst()
                        .orElseThrow();
                lecture.period = term.periods.stream()
                        .filter(period ->
                                List.of("" + period.day(), "" + period.hour()).equals(List.of(words[2], words[3])))
                        .findFirst()
                        .orElseThrow();
            } else if (plan instanceof Enrolments week) {
                week.events.get(line).period = week.periods.get(Integer.parseInt(words[0]));
                week.events.get(line).room = week.rooms.get(Integer.parseInt(words[1]));
            }
        }
        assertThat(plan.entities()).noneMatch(Plan.Entity::isLeftOut);
        return plan;
    }

    /** The constraints that cost anything. */
    private static Map<String, HardSoftScore> verdict(Path file, List<String> timetable) {
        return SolutionManager.<Plan<HardSoftScore>, HardSoftScore>create(
                        SolverFactory.create(Tracks.of(file).config("")))
                .analyze(planOf(file, timetable))
                .constraintAnalyses()
                .stream()
                .filter(constraint -> !constraint.score().isZero())
                .collect(Collectors.toMap(constraint -> constraint.constraintName(), constraint -> constraint.score()));
    }

    /** The costs are those of the competition's validators, which find no broken rule. */
    @ParameterizedTest
    @CsvSource({
        "comp01.ctt, comp01.out, seats=4 rooms=2",
        "comp05.ctt, comp05.out, days=200 compactness=204 rooms=2",
        "comp07.ctt, comp07.out, compactness=34 rooms=33",
        "comp-2007-2-3.tim, comp-2007-2-3.sln, last_period=110 in_a_row=217 single=301",
        "comp-2007-2-8.tim, comp-2007-2-8.sln, last_period=12 in_a_row=93 single=142"
    })
    void agreesWithTheValidators(String instance, String timetable, String costs) throws IOException {
        var expected = Stream.of(costs.split(" "))
                .map(part -> part.split("="))
                .collect(Collectors.toMap(
                        part -> part[0].replace('_', ' '), part -> HardSoftScore.ofSoft(-Integer.parseInt(part[1]))));
        assertThat(verdict(shared("courses/" + instance), Files.readAllLines(shared("courses-solutions/" + timetable))))
                .isEqualTo(expected);
    }

    @Test
    void eachHardRuleOfTrackThreeCanBeBroken() throws IOException {
        var file = Files.writeString(folder.resolve("small.ctt"), SMALL);
        assertThat(verdict(file, List.of("a r 0 0", "b r 0 1"))).isEmpty();
        assertThat(verdict(file, List.of("a r 0 0", "b r 0 0"))).containsKeys("Conflict", "Room taken", "Unavailable");
    }

    @Test
    void eachHardRuleOfTrackTwoCanBeBroken() throws IOException {
        var file = Files.writeString(folder.resolve("small.tim"), TWO_EVENTS);
        assertThat(verdict(file, List.of("0 0", "1 1"))).isEmpty();
        assertThat(verdict(file, List.of("44 0", "44 0")))
                .containsKeys("Clash", "Room taken", "Unsuitable room", "Unavailable", "Order");
    }

    /** It needs rooms to be matched, and has events that an order ties, which could evict each other for ever. */
    @Test
    void constructionAloneMakesATightInstanceOfTrackTwoFeasible() {
        var model = Tracks.of(shared("courses/comp-2007-2-2.tim"));
        var phase = new CustomPhaseConfig().withCustomPhaseCommandList(List.of(new FuzzyConstructionPhaseCommand<>()));
        var solver = SolverFactory.<Plan<HardSoftScore>>create(
                        model.config("").withRandomSeed(1L).withPhases(phase))
                .buildSolver();
        assertThat(solver.solve(model.unsolved(0)).score().hardScore()).isZero();
    }

    @Test
    void aFaultNamesItsLine() throws IOException {
        var file = Files.writeString(folder.resolve("small.ctt"), SMALL.replace("q 2 a b", "q 2 a c"));
        assertThatThrownBy(() -> Tracks.of(file)).hasMessageEndingWith("small.ctt, line 4: (c) should be a course.");
    }
}
