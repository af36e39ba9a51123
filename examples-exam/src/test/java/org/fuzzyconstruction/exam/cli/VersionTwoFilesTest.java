package org.fuzzyconstruction.exam.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fuzzyconstruction.exam.cli.ReleasedFiles.assertKeepsColumns;
import static org.fuzzyconstruction.exam.cli.ReleasedFiles.assertOpensWhole;
import static org.fuzzyconstruction.exam.cli.ReleasedFiles.assertUnchanged;
import static org.fuzzyconstruction.exam.cli.ReleasedFiles.events;
import static org.fuzzyconstruction.exam.cli.ReleasedFiles.feasible;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What release 1.1.0 wrote must still open. The expected figures are those that it printed. */
class VersionTwoFilesTest {
    private static final Path RELEASE = Path.of("src/test/resources/release-1.1.0");
    private static final Path TERM = RELEASE.resolve("term");
    private static final Path SOLVED = RELEASE.resolve("term-solved");
    private static final Path ITC = RELEASE.resolve("itc/small.exam");
    private static final Path ITC_SOLVED = RELEASE.resolve("itc-solved");
    private static final String RULES =
            "--max-per-day 2 --max-in-days 3/3 --weights 9,5,1 --large-first --special-arrangements";

    @TempDir
    Path out;

    @ParameterizedTest
    @ValueSource(strings = {"timetable.xml", "timetable.csv", "timetable.xlsx"})
    void anOfficeTimetableKeepsItsFigures(String name) {
        var json = feasible(Run.of(withRules("evaluate", TERM, SOLVED.resolve(name), "--json")), 13);
        assertThat(json.required("penaltyParts").required("roomPenalty").asInt())
                .isEqualTo(4);
        assertThat(json.required("specialArrangements"))
                .hasToString("[{\"student\":\"008\",\"exams\":[\"FRE1\",\"GER1\"]}]");
    }

    @ParameterizedTest
    @ValueSource(strings = {"timetable.xml", "timetable.csv", "timetable.xlsx"})
    void revisingAnOfficeTimetableKeepsEveryCellAndCalendarIdentifier(String name) throws IOException {
        assertUnchanged(feasible(Run.solve(TERM, out, withRules("--from", SOLVED.resolve(name))), 13));
        assertKeepsColumns(SOLVED, out, "timetable.csv", "timetable-rooms.csv", "timetable-students.csv");
        assertThat(events(out)).hasSize(16).isEqualTo(events(SOLVED));
    }

    @ParameterizedTest
    @ValueSource(strings = {"timetable.sln", "timetable.xml"})
    void anItcTimetableKeepsItsFiguresAndItsRooms(String name) throws IOException {
        feasible(Run.of("evaluate", ITC, ITC_SOLVED.resolve(name), "--json"), 18);
        assertUnchanged(feasible(Run.solve(ITC, out, "--from", ITC_SOLVED.resolve(name)), 18));
        assertThat(out.resolve("timetable.sln")).hasSameTextualContentAs(ITC_SOLVED.resolve("timetable.sln"));
        assertKeepsColumns(ITC_SOLVED, out, "timetable.csv", "timetable-rooms.csv");
    }

    @ParameterizedTest
    @CsvSource({"term-solved, 13", "itc-solved, 18"})
    void aSavedFileOpensWholeWithNoOtherInput(String folder, int penalty) throws IOException {
        assertOpensWhole(RELEASE.resolve(folder).resolve("timetable.xml"), penalty);
    }

    private static Object[] withRules(Object... arguments) {
        return Stream.concat(Stream.of(arguments), Stream.of(RULES.split(" "))).toArray();
    }
}
