package org.fuzzyconstruction.exam.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fuzzyconstruction.exam.cli.ReleasedFiles.assertKeepsColumns;
import static org.fuzzyconstruction.exam.cli.ReleasedFiles.assertOpensWhole;
import static org.fuzzyconstruction.exam.cli.ReleasedFiles.assertUnchanged;
import static org.fuzzyconstruction.exam.cli.ReleasedFiles.events;
import static org.fuzzyconstruction.exam.cli.ReleasedFiles.feasible;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What release 1.2.0 wrote must still open. The expected figures are those that it printed. */
class VersionThreeFilesTest {
    private static final Path RELEASE = Path.of("src/test/resources/release-1.2.0");
    private static final Path TERM = RELEASE.resolve("term");

    @TempDir
    Path out;

    @ParameterizedTest
    @CsvSource({
        "term-solved, timetable.xml, 14", "term-solved, timetable.csv, 14", "term-solved, timetable.xlsx, 14",
        "term-revised, timetable.xml, 24", "term-revised, timetable.csv, 24", "term-revised, timetable.xlsx, 24"
    })
    void aTimetableKeepsItsFiguresAndARevisionEveryCellAndCalendarIdentifier(String folder, String name, int penalty)
            throws IOException {
        Path released = RELEASE.resolve(folder);
        feasible(Run.of("evaluate", TERM, released.resolve(name), "--json"), penalty);

        assertUnchanged(feasible(Run.solve(TERM, out, "--from", released.resolve(name)), penalty));
        assertKeepsColumns(released, out, "timetable.csv", "timetable-rooms.csv", "timetable-students.csv");
        assertThat(out.resolve("timetable-changes.csv")).content().hasLineCount(1);
        assertThat(events(out)).hasSize(10).isEqualTo(events(released));
    }

    @Test
    void anEditOfItsTableListsTheSameStudentsAndTheOthersKeepTheirRows(@TempDir Path published) throws IOException {
        Files.copy(RELEASE.resolve("term-solved/timetable-students.csv"), published.resolve("timetable-students.csv"));
        feasible(
                Run.solve(
                        TERM,
                        out,
                        "--from",
                        Files.copy(RELEASE.resolve("term-edited.csv"), published.resolve("edited.csv"))),
                24);

        assertKeepsColumns(RELEASE.resolve("term-revised"), out, "timetable-changes.csv");
    }

    @ParameterizedTest
    @CsvSource({"term-solved, 14", "term-revised, 24"})
    void aSavedFileOpensWholeWithNoOtherInput(String folder, int penalty) throws IOException {
        assertOpensWhole(RELEASE.resolve(folder).resolve("timetable.xml"), penalty);
    }
}
