package org.fuzzyconstruction.exam.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.fuzzyconstruction.exam.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ItcTest {
    private static final String SOLUTION = "0, 0\n1, 0\n0, 0\n2, 1\n3, 0\n";

    @TempDir
    Path folder;

    private Run evaluate(String problem, String solution) {
        return Run.of(
                "evaluate",
                Fixtures.write(folder, "small.exam", problem),
                Fixtures.write(folder, "small.sln", solution),
                "--json");
    }

    @Test
    void evaluateGivesThePenaltyAndItsParts() {
        var json = evaluate(Fixtures.SMALL_EXAM, SOLUTION).expect(0).json();

        assertThat(json.get("penalty").asInt()).isEqualTo(138);
        assertThat(json.get("penaltyParts")).hasToString("""
                {"twoInARow":7,"twoInADay":5,"successiveDays":0,"periodSpread":2,"mixedDurations":10,\
                "frontLoad":100,"roomPenalty":11,"periodPenalty":3}""");
    }

    @Test
    void evaluateNamesEachBrokenRule() {
        var run =
                evaluate(Fixtures.SMALL_EXAM, "1, 1\n0, 0\n3, 0\n3, 0\n0, 0\n").expect(3);

        assertThat(run.json().get("violations")).hasSize(5);
        assertThat(run.out())
                .contains(
                        "Room 1 has 2 seats",
                        "Exam 3 needs room 0 to itself",
                        "Exam 1 must be after exam 0",
                        "Exam 2 must be in the same period as exam 0",
                        "Exam 4 must be in another period than exam 1");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"4, EXAM_COINCIDENCE, 4", "1, AFTER, 0", "3, EXAM_COINCIDENCE, 0"})
    void anIdleRuleChangesNothing(String rule) {
        String problem = Fixtures.SMALL_EXAM.replace("[RoomHard", rule + "\n[RoomHard");

        assertThat(evaluate(problem, SOLUTION).expect(0).json().get("penalty").asInt())
                .isEqualTo(138);
    }

    @Test
    void whatSolveWritesHasThePenaltyThatItReports() {
        Path problem = Fixtures.write(folder, "small.exam", Fixtures.SMALL_EXAM);
        Path out = folder.resolve("out");
        var parts = Run.solve(problem, out).expect(0).json().get("penaltyParts");

        for (Path input : List.of(problem, out.resolve("timetable.xml"))) {
            for (String timetable : List.of("timetable.sln", "timetable.xml")) {
                assertThat(Run.of("evaluate", input, out.resolve(timetable), "--json")
                                .expect(0)
                                .json()
                                .get("penaltyParts"))
                        .isEqualTo(parts);
            }
        }
        assertThat(out.resolve("report.html")).content().contains("Drawbacks that remain");
    }

    @Test
    void anUnplacedExamKeepsItsLine() {
        Path problem = Fixtures.write(folder, "small.exam", Fixtures.SMALL_EXAM.replace("90,1,6", "900,1,6"));
        Run.solve(problem, folder).expect(3);

        assertThat(Run.of("evaluate", problem, folder.resolve("timetable.sln"), "--json")
                        .expect(3)
                        .json()
                        .get("unplacedExams"))
                .hasToString("[\"3\"]");
    }

    @Test
    void solverXmlWrittenForPeriodsAloneServesToo() {
        Path problem = Fixtures.write(folder, "small.exam", Fixtures.SMALL_EXAM);
        var run =
                Run.of("solve", problem, "--out", folder, "--solver-config", "../benchmark-config/solver-phase-1.xml");

        assertThat(run.expect(0).out()).contains("Feasible");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            [Exams:5]         | [Exams:6]          | line 1: the header announces 6 lines, but the section has 5
            [Exams:5]         | [Exams:999999]     | line 1: over the limit of 100,000 exams
            60, 3, 4          | 60, 3, x           | line 3: the student (x) must be a whole number
            11:05:2027        | 31:06:2027         | line 11: expected (a date and a time
            [Rooms:2]         | [Halls:2]          | line 12: expected ([Rooms:n])
            2, 11             | 2                  | line 14: expected (seats, penalty)
            2, 11             | 2, -1              | line 14: the penalty (-1) must be
            1, AFTER, 0       | 1, BEFORE, 0       | line 16: expected (exam, AFTER or
            1, AFTER, 0       | 1, AFTER, 5        | line 16: the exam (5) must be a whole number from 0 to 4
            1, AFTER, 0       | 1, AFTER, 1        | line 16: the exam (1) cannot be after or apart from itself
            TWOINADAY         | TWOINAROW          | line 23: TWOINAROW is given twice
            FRONTLOAD,2,3,100 | FRONTLOAD,2,3      | line 26: expected (FRONTLOAD, exams, periods, weight)
            """)
    void aMalformedProblemIsRefusedWithLineAndCause(String good, String bad, String message) {
        assertThat(evaluate(Fixtures.SMALL_EXAM.replace(good, bad), SOLUTION)
                        .expect(2)
                        .err())
                .contains("small.exam, " + message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            4, 1 | line 4: the period (4) must be a whole number from 0 to 3
            2, 2 | line 4: the room (2) must be a whole number from 0 to 1
            2 1  | line 4: expected (period, room)
            ''   | line 5: the timetable has 4 lines, but small has 5 exams
            """)
    void aMalformedSolutionIsRefusedWithLineAndCause(String bad, String message) {
        assertThat(evaluate(Fixtures.SMALL_EXAM, SOLUTION.replace("2, 1", bad))
                        .expect(2)
                        .err())
                .contains("small.sln, " + message);
    }
}
