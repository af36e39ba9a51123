package org.fuzzyconstruction.exam.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Set;
import org.fuzzyconstruction.exam.Fixtures;
import org.fuzzyconstruction.exam.TimetableFileIO;
import org.fuzzyconstruction.exam.term.Exam;
import org.fuzzyconstruction.exam.term.Period;
import org.fuzzyconstruction.exam.term.Room;
import org.fuzzyconstruction.exam.term.Rules;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What release 1.0.0 wrote must still open. The expected figures are those that it printed. */
class VersionOneFilesTest {
    private static final Path RELEASE = Path.of("src/test/resources/release-1.0.0");
    private static final Path TERM = RELEASE.resolve("term");
    private static final Path TORONTO = RELEASE.resolve("toronto/small.stu");
    private static final Path SAVED = RELEASE.resolve("term-solved/timetable.xml");

    @TempDir
    Path out;

    @ParameterizedTest
    @ValueSource(strings = {"timetable.xml", "timetable.csv", "timetable.xlsx"})
    void anOfficeTimetableKeepsItsFigures(String name) {
        Path file = RELEASE.resolve("term-solved").resolve(name);
        assertFeasible(Run.of("evaluate", TERM, file, "--max-per-day", 2, "--weights", "9,5,1", "--json"), 68, 6.8);
    }

    @ParameterizedTest
    @ValueSource(strings = {"timetable.xml", "timetable.csv", "timetable.xlsx"})
    void revisingAnOfficeTimetableMovesNoExam(String name) throws IOException {
        Path file = RELEASE.resolve("term-solved").resolve(name);
        var run = Run.solve(TERM, out, "--from", file, "--max-per-day", 2, "--weights", "9,5,1");
        assertFeasible(run, 68, 6.8);
        assertThat(run.json().required("moved").asInt()).isZero();
        assertThat(writtenPeriods())
                .containsExactlyInAnyOrder(
                        "LAW1,Thu am",
                        "'+ART,Thu noon",
                        "CHE1,Thu pm",
                        "ALG1,Fri am",
                        "BIO1,Fri pm",
                        "0420,Mon am",
                        "FRE1,Mon pm",
                        "GER1,Mon pm");
    }

    @ParameterizedTest
    @ValueSource(strings = {"timetable.xml", "timetable.csv", "timetable.xlsx"})
    void anUnfinishedTimetableKeepsItsUnplacedExams(String name) {
        Path file = RELEASE.resolve("term-unfinished").resolve(name);
        var json = Run.of("evaluate", TERM, file, "--max-per-day", 1, "--json")
                .expect(3)
                .json();
        assertThat(json.required("unplacedExams")).hasToString("[\"CHE1\",\"0420\"]");
        assertThat(json.required("penalty").asInt()).isEqualTo(8);
        assertThat(json.required("violations")).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"timetable.sol", "timetable.xml", "timetable.csv"})
    void aTorontoTimetableKeepsItsFigures(String name) {
        Path file = RELEASE.resolve("toronto-solved").resolve(name);
        assertFeasible(Run.of("evaluate", TORONTO, file, "--periods", 6, "--json"), 215, 21.5);
    }

    @ParameterizedTest
    @ValueSource(strings = {"timetable.sol", "timetable.xml", "timetable.csv"})
    void revisingATorontoTimetableMovesNoExam(String name) throws IOException {
        var run = Run.solve(
                TORONTO, out, "--from", RELEASE.resolve("toronto-solved").resolve(name), "--periods", 6);
        assertFeasible(run, 215, 21.5);
        assertThat(run.json().required("moved").asInt()).isZero();
        assertThat(Files.readAllLines(out.resolve("timetable.sol")))
                .containsExactly("0001 1", "0002 0", "0003 4", "0004 5", "0005 5", "0006 3", "0007 5", "0008 0");
    }

    @Test
    void aSavedFileNeedsNoOtherInput() {
        assertFeasible(Run.of("evaluate", SAVED, SAVED, "--json"), 68, 6.8);
        Path undated = RELEASE.resolve("toronto-solved/timetable.xml");
        assertFeasible(Run.of("evaluate", undated, undated, "--json"), 215, 21.5);
    }

    @Test
    void aSavedFileOpensWhole() {
        var schedule = new TimetableFileIO().read(SAVED.toFile()).schedule();
        var term = schedule.term();
        assertThat(term.name()).isEqualTo("term");
        assertThat(term.rules()).isEqualTo(new Rules(2, 9, 5, 1));
        assertThat(term.rooms()).containsExactly(new Room("Aula Süd", 4), new Room("Lab 2", 3));
        assertThat(term.periods())
                .containsExactly(
                        new Period(0, "Thu am", LocalDateTime.parse("2027-05-13T09:00"), 180),
                        new Period(1, "Thu noon", LocalDateTime.parse("2027-05-13T13:00"), 120),
                        new Period(2, "Thu pm", LocalDateTime.parse("2027-05-13T16:00"), 90),
                        new Period(3, "Fri am", LocalDateTime.parse("2027-05-14T09:00"), 180),
                        new Period(4, "Fri pm", LocalDateTime.parse("2027-05-14T14:00"), 120),
                        new Period(5, "Mon am", LocalDateTime.parse("2027-05-17T09:30"), 150),
                        new Period(6, "Mon pm", LocalDateTime.parse("2027-05-17T14:00"), 120));
        assertThat(term.exams())
                .containsExactly(
                        new Exam("ALG1", "Algebra", 180, "", Set.of(), Set.of()),
                        new Exam("BIO1", "Cells, tissues & organs", 120, "", Set.of(), Set.of(0, 1, 2)),
                        new Exam("CHE1", "Chemistry <practical>", 90, "", Set.of(2), Set.of()),
                        new Exam("0420", "Statistics", 150, "", Set.of(3, 5), Set.of()),
                        new Exam("FRE1", "Français", 90, "languages", Set.of(), Set.of()),
                        new Exam("LAW1", "", 60, "", Set.of(), Set.of(4)),
                        new Exam("GER1", "German", 120, "languages", Set.of(), Set.of(0, 5)),
                        new Exam("+ART", "Drawing", 0, "", Set.of(), Set.of()));
        assertThat(Fixtures.enrolments(term))
                .containsExactly(
                        "001:0420,ALG1,BIO1,CHE1",
                        "002:ALG1,FRE1,LAW1",
                        "003:0420,ALG1,GER1",
                        "004:+ART,ALG1,CHE1",
                        "005:ALG1,BIO1,FRE1",
                        "006:ALG1,CHE1,GER1,LAW1",
                        "007:+ART,BIO1",
                        "008:0420,FRE1,LAW1",
                        "009:BIO1,CHE1,GER1",
                        "010:+ART,0420,LAW1");
        assertThat(schedule.periodIndices()).containsExactly(3, 4, 2, 5, 6, 0, 6, 1);
    }

    private static void assertFeasible(Run run, int penalty, double cost) {
        var json = run.expect(0).json();
        assertThat(json.required("feasible").asBoolean()).isTrue();
        assertThat(json.required("penalty").asInt()).isEqualTo(penalty);
        assertThat(json.required("cost").asDouble()).isEqualTo(cost);
    }

    /** The first two cells of each row: exam and period. */
    private List<String> writtenPeriods() throws IOException {
        return Files.readAllLines(out.resolve("timetable.csv")).stream()
                .skip(1)
                .map(line -> String.join(",", List.of(line.split(",")).subList(0, 2)))
                .toList();
    }
}
