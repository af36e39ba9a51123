package org.fuzzyconstruction.exam.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import ai.timefold.solver.core.api.score.buildin.hardmediumsoftlong.HardMediumSoftLongScore;
import ai.timefold.solver.core.api.solver.SolutionManager;
import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.config.solver.SolverConfig;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import org.fuzzyconstruction.exam.Fixtures;
import org.fuzzyconstruction.exam.domain.Timetable;
import org.fuzzyconstruction.exam.input.Notes;
import org.fuzzyconstruction.exam.input.ReadOptions;
import org.fuzzyconstruction.exam.input.ScheduleReader;
import org.fuzzyconstruction.exam.solver.SolverClasses;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TorontoTest {
    @TempDir
    Path folder;

    private static Path instance(String name) {
        return Fixtures.shared("data/toronto/" + name + ".stu");
    }

    private Path tiny(String stu) {
        Fixtures.write(folder, "tiny.crs", "0001 1\n0002 2\n0003 1\n");
        return Fixtures.write(folder, "tiny.stu", stu);
    }

    private static List<String[]> reference() throws IOException {
        return Files.readAllLines(Fixtures.shared("reference/toronto.csv")).stream()
                .skip(1)
                .map(line -> line.split(","))
                .toList();
    }

    @Test
    void thePublishedTimetablesHaveTheirPenaltiesByRecountAndByTheConstraintStream() throws IOException {
        var scorer = SolutionManager.<Timetable, HardMediumSoftLongScore>create(
                SolverFactory.create(SolverClasses.PERIODS.fillIn(new SolverConfig())));
        assertThat(reference()).hasSize(13).allSatisfy(row -> {
            Path solution = Fixtures.shared("data/toronto-solutions/" + row[0] + ".sol");
            long penalty = Long.parseLong(row[10]);
            var json = Run.of("evaluate", instance(row[0]), solution, "--json")
                    .expect(0)
                    .json();
            assertThat(json.get("penalty").asLong()).isEqualTo(penalty);
            assertThat(json.get("cost").asDouble()).isEqualTo(penalty / Double.parseDouble(row[3]));
            var schedule = new ScheduleReader(Fixtures.read(instance(row[0])), ReadOptions.NONE, Notes.silent(), false)
                    .read(solution)
                    .schedule();
            assertThat(scorer.update(Timetable.of(schedule))).isEqualTo(HardMediumSoftLongScore.ofSoft(-penalty));
        });
    }

    @Test
    void withoutAConflictModelEveryInstanceEndsFreeOfClashes() throws IOException {
        Path config = Fixtures.write(
                folder,
                "solver.xml",
                "<solver><customPhase><customPhaseCommandClass>org.fuzzyconstruction.FuzzyConstructionPhaseCommand</customPhaseCommandClass></customPhase></solver>");
        assertThat(reference())
                .hasSize(13)
                .allSatisfy(row -> Run.of("solve", instance(row[0]), "--solver-config", config, "--out", folder)
                        .expect(0));
    }

    @Test
    void readsASolverConfigurationWithAByteOrderMark() {
        String xml = "<solver><customPhase><customPhaseCommandClass>org.fuzzyconstruction.FuzzyConstructionPhaseCommand"
                + "</customPhaseCommandClass></customPhase></solver>";
        Path config = Fixtures.write(folder, "marked.xml", "\uFEFF" + xml);
        var json = Run.of("solve", Fixtures.SAMPLE, "--solver-config", config, "--out", folder, "--json")
                .expect(0)
                .json();
        assertThat(json.get("ordering").asText()).isEqualTo("SD+LE");
        assertThat(json.get("cost")).isEqualTo(json.get("constructionCost"));
    }

    @Test
    void reproducesStaWithLargestDegreeThroughTimefold() {
        var json = Run.solve(instance("sta-f-83"), folder, "--ordering", "LD")
                .expect(0)
                .json();
        assertThat(json.get("cost").asDouble()).isCloseTo(173.09, within(0.005));
        assertThat(json.get("skipped").asInt()).isEqualTo(24);
        assertThat(json.get("reschedulingIterations").asInt()).isEqualTo(24);
        for (String written : List.of("timetable.sol", "timetable.csv", "timetable.xml")) {
            assertThat(Run.of("evaluate", instance("sta-f-83"), folder.resolve(written), "--json")
                            .expect(0)
                            .json()
                            .get("penalty"))
                    .isEqualTo(json.get("penalty"));
        }
    }

    @Test
    void phaseTwoImprovesOnConstruction() {
        var json = Run.of(
                        "solve",
                        instance("hec-s-92"),
                        "--ordering",
                        "SD+LE",
                        "--improve",
                        "1s",
                        "--out",
                        folder,
                        "--json")
                .expect(0)
                .json();
        assertThat(json.get("cost").asDouble())
                .isLessThan(json.get("constructionCost").asDouble());
    }

    @Test
    void tooFewPeriodsGiveAPartialTimetableAndExitThree() throws IOException {
        var run = Run.of(
                        "solve",
                        instance("hec-s-92"),
                        "--periods",
                        16,
                        "--passes",
                        20,
                        "--improve",
                        "1h",
                        "--out",
                        folder,
                        "--json")
                .expect(3);
        var unplaced = run.json().get("unplacedExams");
        assertThat(run.json().get("clashes").asInt()).isZero();
        assertThat(run.err()).contains(unplaced.get(0).asText(), "These 17 exams all clash with one another");
        assertThat(Files.readAllLines(folder.resolve("timetable.sol"))).hasSize(81 - unplaced.size());
    }

    @Test
    void theWayAFileWasSavedChangesNothing() {
        Path solution = Fixtures.write(folder, "tiny.sol", "1 0\n2 1\n3 3\n");
        for (String stu : List.of("0001 0002\n0002 0003\n", "\uFEFF0001\t0002 0001 \r\n\r\n \r\n0002  0003")) {
            assertThat(Run.of("evaluate", tiny(stu), solution, "--periods", 4, "--json")
                            .expect(0)
                            .json()
                            .get("cost")
                            .asDouble())
                    .isEqualTo((16 + 8) / 2.0);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0001/0002 0009 | --periods    | 3           | tiny.stu, line 2: the exam (0009) is unknown
            0001           | --seed       | 1           | the periods are not known
            0001           | --ordering   | SD+EL       | Maybe you meant SD+LE?
            0001           | --cut-points | 0.5,1.2,0.5 | (1.2)
            0001           | --periods    | 0           | 1 or more
            0001           | --periods    | 1001        | limit of 1,000 periods
            0001           | --periods    | none.csv    | none.csv: there is no such file
            0001           | --threads    | many        | --threads
            """)
    void badInputExitsTwoWithItsCause(String stu, String option, String value, String message) {
        var run = Run.solve(tiny(stu.replace('/', '\n')), folder.resolve("out"), option, value)
                .expect(2);
        assertThat(run.err()).contains(message).doesNotContain("Exception");
        assertThat(run.out()).isEmpty();
        assertThat(folder.resolve("out")).doesNotExist();
    }

    @Test
    void reproduceWritesOurFiguresBesideThePapers() throws IOException {
        // A tiny instance stands in for all but one, because each is tuned over the whole grid.
        for (String[] row : reference()) {
            Fixtures.write(folder, row[0] + ".stu", "0001 0002\n0002 0003\n");
            Fixtures.write(folder, row[0] + ".crs", "0001 1\n0002 2\n0003 1\n");
        }
        for (String name : List.of("sta-f-83.stu", "sta-f-83.crs")) {
            Files.copy(
                    Fixtures.shared("data/toronto/" + name), folder.resolve(name), StandardCopyOption.REPLACE_EXISTING);
        }

        Run.of("reproduce", folder, "--runs", 2, "--out", folder.resolve("out")).expect(0);
        assertThat(Files.readAllLines(folder.resolve("out/table-06.csv")))
                .hasSize(1 + 12 * 9)
                .contains("sta-f-83,LD,,2/2,173.09,173.09,173.09,0.00,173.09,173.09,173.09,0.00");
        assertThat(folder.resolve("out/tables.md")).content().contains("Table 5", "Table 7", "Table 10");
    }
}
