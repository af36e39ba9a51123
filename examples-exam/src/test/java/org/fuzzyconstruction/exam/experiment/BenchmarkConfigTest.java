package org.fuzzyconstruction.exam.experiment;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import ai.timefold.solver.benchmark.config.SolverBenchmarkConfig;
import ai.timefold.solver.core.config.constructionheuristic.ConstructionHeuristicType;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.SchemaFactory;
import org.fuzzyconstruction.exam.Fixtures;
import org.fuzzyconstruction.exam.output.OutputFolder;
import org.fuzzyconstruction.exam.solver.Plan;
import org.fuzzyconstruction.exam.solver.SolverClasses;
import org.fuzzyconstruction.exam.solver.Timetabler;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class BenchmarkConfigTest {
    private static final Path CONFIGS = Path.of("..", "benchmark-config");

    @TempDir
    Path folder;

    static List<String> files() {
        return Arrays.stream(CONFIGS.toFile().list()).sorted().toList();
    }

    @ParameterizedTest
    @MethodSource("files")
    void followsTimefoldsSchema(String name) throws Exception {
        var schema = SchemaFactory.newDefaultInstance()
                .newSchema(getClass().getResource(name.startsWith("solver-") ? "/solver.xsd" : "/benchmark.xsd"));
        assertThatCode(() -> schema.newValidator()
                        .validate(new StreamSource(CONFIGS.resolve(name).toFile())))
                .doesNotThrowAnyException();
    }

    /** With every time limit cut to a fraction of a second. */
    @ParameterizedTest
    @MethodSource("files")
    void runs(String name) throws IOException {
        String brief = Files.readString(CONFIGS.resolve(name))
                .replaceAll("<warmUpSecondsSpentLimit>\\d+", "<warmUpSecondsSpentLimit>0")
                .replaceAll(
                        "<secondsSpentLimit>\\d+</secondsSpentLimit>",
                        "<millisecondsSpentLimit>600</millisecondsSpentLimit>")
                .replaceAll("([sS]econds(Limit)?\" value=)\"\\d+\"", "$1\"0.1\"");
        if (name.startsWith("solver-")) {
            // A limit on the whole solve would cut construction short on a slow machine.
            brief = brief.replaceAll(
                    "(</scoreDirectorFactory>\\s*<termination>)\\s*\\S+", "$1<moveCountLimit>5000</moveCountLimit>");
        }
        Path config = Fixtures.write(folder, name, brief);
        var term = Fixtures.read(Fixtures.SAMPLE);
        if (name.startsWith("solver-")) {
            assertThat(new Timetabler(new Plan(Map.of(), Duration.ZERO, config), term)
                            .solve()
                            .evaluation()
                            .isFeasible())
                    .isTrue();
            return;
        }
        var result = new Comparison(Comparison.config(config, SolverClasses.PERIODS))
                .run(List.of(term), OutputFolder.prepare(folder, List.of(), List.of()));
        assertThat(result.report()).isNotEmptyFile();
        assertThat(result.table().rows())
                .hasSize(brief.split("<solverBenchmark>").length - 1)
                .allSatisfy(row -> {
                    boolean isClashFree = row.get(3).equals("0");
                    assertThat(!row.get(1).isEmpty()).as("ranked").isEqualTo(isClashFree);
                    assertThat(!row.get(4).isEmpty()).as("has a cost").isEqualTo(isClashFree);
                });
    }

    @Test
    void anItcProblemGetsTheComparisonWithRooms() throws IOException {
        var terms = List.of(Fixtures.read(Fixtures.write(folder, "small.exam", Fixtures.SMALL_EXAM)));
        var config = Comparison.config(null, Comparison.classesFor(terms));
        config.setWarmUpSecondsSpentLimit(0L);
        requireNonNull(config.getSolverBenchmarkConfigList())
                .removeIf(solver -> "Fuzzy adaptive".equals(solver.getName()));

        var table = new Comparison(config)
                .run(terms, OutputFolder.prepare(folder, List.of(), List.of()))
                .table();

        assertThat(table.rows())
                .extracting(row -> row.get(2))
                .contains("Fuzzy SD-LE", "Fuzzy no-code", "WEAKEST_FIT_DECREASING");
        assertThat(table.rows().get(0).get(3)).isEqualTo("0");
    }

    @Test
    void theReportSurvivesALongSearchThatHardlyUsesTheScore() throws IOException {
        String properties = """
                </customPhaseCommandClass><customProperties>
                  <property name="conflictModelClass" value="org.fuzzyconstruction.exam.domain.ExamConflictModel"/>
                  <property name="searchSecondsLimit" value="7"/>
                </customProperties>""";
        String xml = Files.readString(CONFIGS.resolve("template.xml"))
                .replaceAll("<warmUpSecondsSpentLimit>\\d+", "<warmUpSecondsSpentLimit>0")
                .replace("<localSearch/>", "")
                .replaceAll("<customPhase>\\s*\\S*AnnealingPhaseCommand\\S*\\s*</customPhase>", "")
                .replace("</customPhaseCommandClass>", properties);
        var result = new Comparison(Comparison.config(Fixtures.write(folder, "long.xml", xml), SolverClasses.PERIODS))
                .run(List.of(Fixtures.read(Fixtures.SAMPLE)), OutputFolder.prepare(folder, List.of(), List.of()));
        assertThat(result.report()).isNotEmptyFile();
    }

    @Test
    void theConstructionComparisonHasEveryBuiltInType() {
        assertThat(Comparison.config(null, SolverClasses.PERIODS).getSolverBenchmarkConfigList())
                .extracting(SolverBenchmarkConfig::getName)
                .containsAll(Arrays.stream(ConstructionHeuristicType.values())
                        .map(Enum::name)
                        .toList());
    }
}
