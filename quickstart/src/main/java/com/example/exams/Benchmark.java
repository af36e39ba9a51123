package com.example.exams;

import ai.timefold.solver.benchmark.api.PlannerBenchmarkFactory;
import ai.timefold.solver.benchmark.config.PlannerBenchmarkConfig;
import ai.timefold.solver.benchmark.config.SolverBenchmarkConfig;
import ai.timefold.solver.core.config.solver.SolverConfig;
import java.io.File;
import org.fuzzyconstruction.FuzzyPhases;

/** Compares the same two configurations in Timefold's benchmarker. */
public final class Benchmark {
    private Benchmark() {}

    public static void main(String[] args) {
        var config = new PlannerBenchmarkConfig()
                .withBenchmarkDirectory(new File("target/benchmark"))
                .withWarmUpSecondsSpentLimit(4L)
                .withSolverBenchmarkConfigs(
                        named("Default phases", Main.solverConfig()),
                        named("Fuzzy phases", FuzzyPhases.addTo(Main.solverConfig())));
        System.out.println("The first solve of each only warms up the JVM.");
        File folder = PlannerBenchmarkFactory.create(config)
                .buildPlannerBenchmark(SampleTerm.create())
                .benchmark();
        System.out.println("Open index.html in the newest folder under " + folder);
    }

    private static SolverBenchmarkConfig named(String name, SolverConfig solverConfig) {
        return new SolverBenchmarkConfig().withName(name).withSolverConfig(solverConfig);
    }
}
