package com.example.exams;

import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.config.solver.SolverConfig;
import java.time.Duration;
import org.fuzzyconstruction.FuzzyPhases;

/** Solves one term twice: with Timefold's default phases, and with the plugin's. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        var byDefault = solve(solverConfig());
        var withPlugin = solve(FuzzyPhases.addTo(solverConfig()));
        System.out.println("Timefold's default phases: " + byDefault.getScore());
        System.out.println("The plugin's phases:       " + withPlugin.getScore());
    }

    public static SolverConfig solverConfig() {
        return new SolverConfig()
                .withSolutionClass(Timetable.class)
                .withEntityClasses(Exam.class)
                .withConstraintProviderClass(TimetableConstraints.class)
                .withTerminationSpentLimit(Duration.ofSeconds(10));
    }

    private static Timetable solve(SolverConfig config) {
        return SolverFactory.<Timetable>create(config).buildSolver().solve(SampleTerm.create());
    }
}
