package org.fuzzyconstruction.exam.experiment;

import ai.timefold.solver.benchmark.api.PlannerBenchmark;
import ai.timefold.solver.benchmark.api.PlannerBenchmarkException;
import ai.timefold.solver.benchmark.api.PlannerBenchmarkFactory;
import ai.timefold.solver.benchmark.config.PlannerBenchmarkConfig;
import ai.timefold.solver.benchmark.config.ProblemBenchmarksConfig;
import ai.timefold.solver.benchmark.config.SolverBenchmarkConfig;
import ai.timefold.solver.benchmark.impl.DefaultPlannerBenchmark;
import ai.timefold.solver.core.config.solver.SolverConfig;
import java.io.File;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.fuzzyconstruction.exam.TimetableFileIO;
import org.fuzzyconstruction.exam.output.OutputFolder;
import org.fuzzyconstruction.exam.solver.SolverClasses;
import org.fuzzyconstruction.exam.solver.UserConfig;
import org.fuzzyconstruction.exam.term.BadInputException;
import org.fuzzyconstruction.exam.term.Schedule;
import org.fuzzyconstruction.exam.term.Term;
import org.fuzzyconstruction.exam.xml.TimetableXml;
import org.jspecify.annotations.Nullable;

/** Runs Timefold's benchmarker on terms that have been read already. */
public final class Comparison {
    public static final String TABLE = "results.csv";

    private final PlannerBenchmarkConfig config;

    /** The report's page, and the same results as a table. */
    public record Result(Path report, Grid table) {}

    public Comparison(PlannerBenchmarkConfig config) {
        this.config = config;
    }

    /** Reads a file. The default, and any name of a file in benchmark-config that is not found, come from the jar. */
    public static PlannerBenchmarkConfig config(@Nullable Path file, SolverClasses classes) {
        Path named = file != null ? file : Path.of(classes == SolverClasses.PERIODS ? "construction.xml" : "rooms.xml");
        var resource = Comparison.class.getClassLoader().getResource("benchmark-config/" + named.getFileName());
        if (resource == null || (file != null && Files.exists(file))) {
            return UserConfig.read(named, classes, PlannerBenchmarkConfig::createFromXmlReader);
        }
        try (var reader = new InputStreamReader(resource.openStream(), StandardCharsets.UTF_8)) {
            return UserConfig.read(named, reader, classes, PlannerBenchmarkConfig::createFromXmlReader);
        } catch (IOException e) {
            throw BadInputException.of(named, e);
        }
    }

    /** A benchmark has one entity class for all its inputs. */
    public static SolverClasses classesFor(List<Term> terms) {
        if (terms.stream().map(SolverClasses::of).distinct().count() > 1) {
            throw new BadInputException(
                    "ITC2007 problems and other inputs need different solvers. Benchmark them in two runs.");
        }
        return SolverClasses.of(terms.get(0));
    }

    public Result run(List<Term> terms, OutputFolder folder) {
        Path scratch = scratchFolder();
        var inputs = new ArrayList<File>();
        try {
            terms.forEach(term -> inputs.add(save(term, scratch)));
            aim(inputs, classesFor(terms), folder);
            var benchmark = (DefaultPlannerBenchmark) build();
            benchmark.benchmark();
            Path report = benchmark.getBenchmarkReport().getHtmlOverviewFile().toPath();
            var table = Ranking.of(benchmark.getPlannerBenchmarkResult(), terms, inputs);
            folder.write(Map.of(TABLE, table::writeCsv));
            return new Result(report, table);
        } catch (PlannerBenchmarkException e) {
            throw new BadInputException("A solver of the benchmark failed: %s", UserConfig.rootCause(e));
        } finally {
            inputs.forEach(File::delete);
            scratch.toFile().delete();
        }
    }

    private PlannerBenchmark build() {
        try {
            return PlannerBenchmarkFactory.create(config).buildPlannerBenchmark();
        } catch (IllegalArgumentException | IllegalStateException e) {
            throw new BadInputException("The benchmark configuration cannot be used: %s", UserConfig.rootCause(e));
        }
    }

    private static Path scratchFolder() {
        try {
            return Files.createTempDirectory("timetable");
        } catch (IOException e) {
            throw BadInputException.of(Path.of(System.getProperty("java.io.tmpdir")), e);
        }
    }

    /** The benchmarker reads only files, and puts their names into its page, so each term is saved under a tame one. */
    private static File save(Term term, Path scratch) {
        String name = term.name().replaceAll("[^A-Za-z0-9_-]", "_");
        Path file = Stream.iterate(1, copy -> copy + 1)
                .map(copy -> scratch.resolve(name + (copy == 1 ? "" : "-" + copy) + ".xml"))
                .filter(Files::notExists)
                .findFirst()
                .orElseThrow();
        OutputFolder.prepare(scratch, List.of(), List.of())
                .write(Map.of(
                        String.valueOf(file.getFileName()), out -> TimetableXml.write(Schedule.empty(term), out)));
        return file.toFile();
    }

    /** Replaces the configuration's inputs and folder with ours, and fills in the exam model. */
    private void aim(List<File> inputs, SolverClasses classes, OutputFolder folder) {
        config.setBenchmarkDirectory(folder.resolve("").toFile());
        var shared =
                Objects.requireNonNullElseGet(config.getInheritedSolverBenchmarkConfig(), SolverBenchmarkConfig::new);
        config.setInheritedSolverBenchmarkConfig(shared);
        var own = Objects.requireNonNullElse(config.getSolverBenchmarkConfigList(), List.<SolverBenchmarkConfig>of());
        own.stream()
                .map(SolverBenchmarkConfig::getProblemBenchmarksConfig)
                .filter(Objects::nonNull)
                .forEach(problems -> problems.setInputSolutionFileList(null));
        shared.setSolverConfig(
                classes.fillIn(Objects.requireNonNullElseGet(shared.getSolverConfig(), SolverConfig::new)));
        var problems = Objects.requireNonNullElseGet(shared.getProblemBenchmarksConfig(), ProblemBenchmarksConfig::new);
        shared.setProblemBenchmarksConfig(
                problems.withSolutionFileIOClass(TimetableFileIO.class).withInputSolutionFileList(inputs));
    }
}
