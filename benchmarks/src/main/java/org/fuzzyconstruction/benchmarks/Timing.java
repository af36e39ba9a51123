package org.fuzzyconstruction.benchmarks;

import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.config.constructionheuristic.ConstructionHeuristicPhaseConfig;
import ai.timefold.solver.core.config.constructionheuristic.ConstructionHeuristicType;
import ai.timefold.solver.core.config.localsearch.LocalSearchPhaseConfig;
import ai.timefold.solver.core.config.phase.custom.CustomPhaseConfig;
import ai.timefold.solver.core.config.solver.SolverConfig;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.fuzzyconstruction.AnnealingPhaseCommand;
import org.fuzzyconstruction.FuzzyConstructionPhaseCommand;
import org.fuzzyconstruction.exam.check.Evaluation;
import org.fuzzyconstruction.exam.domain.Timetable;
import org.fuzzyconstruction.exam.solver.Phases;
import org.fuzzyconstruction.exam.solver.SolverClasses;

/** One call of {@code Solver.solve}. The pass time is zero for a solver that makes no pass. */
record Timing(double seconds, double passSeconds, Timetable solved) {
    static Timing firstFitDecreasing(Timetable problem) {
        var phase = new ConstructionHeuristicPhaseConfig()
                .withConstructionHeuristicType(ConstructionHeuristicType.FIRST_FIT_DECREASING);
        return of(SolverClasses.PERIODS.fillIn(new SolverConfig()).withPhases(phase), problem, () -> 0);
    }

    static Timing onePass(Timetable problem) {
        var passNanos = new AtomicLong();
        var config = Phases.construction(
                SolverClasses.PERIODS,
                Map.of("ordering", "SD+LE"),
                report -> passNanos.set(report.passTime().toNanos()));
        return of(config, problem, () -> passNanos.get() / 1e9);
    }

    static Timing noCode(Timetable problem) {
        var phase = new CustomPhaseConfig()
                .withCustomPhaseCommandList(List.of(new FuzzyConstructionPhaseCommand<Timetable>()));
        return of(SolverClasses.PERIODS.fillIn(new SolverConfig()).withPhases(phase), problem, () -> 0);
    }

    /** A named ordering makes the phase learn even where the first fit is feasible. */
    static Timing learning(Timetable problem) {
        var command = new FuzzyConstructionPhaseCommand<Timetable>();
        command.setOrdering("SD+LE");
        var phase = new CustomPhaseConfig().withCustomPhaseCommandList(List.of(command));
        return of(SolverClasses.PERIODS.fillIn(new SolverConfig()).withPhases(phase), problem, () -> 0);
    }

    static Timing noCodeWithAnnealing(Timetable problem, double seconds) {
        return of(
                SolverClasses.PERIODS
                        .fillIn(new SolverConfig())
                        .withPhases(
                                new CustomPhaseConfig()
                                        .withCustomPhaseCommandList(
                                                List.of(new FuzzyConstructionPhaseCommand<Timetable>())),
                                new CustomPhaseConfig()
                                        .withCustomPhaseCommandList(List.of(new AnnealingPhaseCommand<Timetable>())),
                                new LocalSearchPhaseConfig())
                        .withTerminationSpentLimit(Duration.ofMillis(Math.round(1000 * seconds))),
                problem,
                () -> 0);
    }

    private static Timing of(SolverConfig config, Timetable problem, DoubleSupplier passSeconds) {
        var solver = SolverFactory.<Timetable>create(config).buildSolver();
        System.gc();
        long start = System.nanoTime();
        var solved = solver.solve(problem);
        return new Timing((System.nanoTime() - start) / 1e9, passSeconds.getAsDouble(), solved);
    }

    /** The median of each time by itself, so that one pause for garbage collection cannot decide either. */
    static Timing median(int runs, Supplier<Timing> run) {
        var timings = Stream.generate(run).limit(runs).toList();
        return new Timing(
                median(timings, Timing::seconds), median(timings, Timing::passSeconds), timings.get(0).solved);
    }

    private static double median(List<Timing> timings, ToDoubleFunction<Timing> time) {
        return timings.stream().mapToDouble(time).sorted().toArray()[timings.size() / 2];
    }

    double cost() {
        return new Evaluation(solved.schedule()).cost();
    }

    String clashes() {
        return String.valueOf(new Evaluation(solved.schedule()).clashes());
    }
}
