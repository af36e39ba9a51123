package org.fuzzyconstruction.benchmarks;

import static java.util.Objects.requireNonNull;
import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static org.fuzzyconstruction.exam.term.Phrases.decimal;

import ai.timefold.solver.core.api.score.buildin.hardsoft.HardSoftScore;
import ai.timefold.solver.core.api.solver.Solver;
import ai.timefold.solver.core.api.solver.SolverFactory;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.fuzzyconstruction.benchmarks.models.Model;
import org.fuzzyconstruction.benchmarks.models.Plan;
import org.fuzzyconstruction.benchmarks.models.Roster;
import org.fuzzyconstruction.exam.experiment.Grid;

/** What a server asks of a solver: many small solves at once, and a prompt answer to a stop. */
final class Service {
    private static final Model<HardSoftScore> SMALL = Roster.model(300);
    private static final Duration LIMIT = Duration.ofSeconds(1);
    private static final int WARM_UP_SOLVES = 15;
    private static final int SOLVES_AT_ONCE = 20;
    private static final int ROUNDS = 6;
    private static final int STOPS = 40;
    private static final int MILLIS_BETWEEN_STOPS = 25;
    private static final Executor OWN_THREAD = work -> new Thread(work).start();

    private Service() {}

    static Grid measure() {
        var sides = List.of(new Side("default", Duel.DEFAULT_PHASES), new Side("ours", Duel.PLUGIN));
        sides.forEach(side -> Attempts.of(SMALL, side.phasesXml, LIMIT, WARM_UP_SOLVES));
        // In turns, because the machine's speed drifts.
        for (int round = 0; round < ROUNDS; round++) {
            for (var side : sides) {
                side.feasible += feasibleAtOnce(side.factory(LIMIT), round);
            }
        }
        return new Grid(
                List.of("phases", "feasible of " + ROUNDS * SOLVES_AT_ONCE, "median stop, ms", "slowest stop, ms"),
                sides.stream().map(Service::row).toList());
    }

    private static final class Side {
        private final String name;
        private final String phasesXml;
        private long feasible;

        Side(String name, String phasesXml) {
            this.name = name;
            this.phasesXml = phasesXml;
        }

        SolverFactory<Plan<HardSoftScore>> factory(Duration limit) {
            return SolverFactory.create(SMALL.config(phasesXml).withTerminationSpentLimit(limit));
        }
    }

    private static List<String> row(Side side) {
        var factory = side.factory(Duration.ofMinutes(1));
        double[] stops = IntStream.rangeClosed(1, STOPS)
                .mapToDouble(stop -> millisToStop(factory.buildSolver(), stop * MILLIS_BETWEEN_STOPS))
                .sorted()
                .toArray();
        return List.of(
                side.name, String.valueOf(side.feasible), decimal(stops[STOPS / 2], 1), decimal(stops[STOPS - 1], 1));
    }

    private static long feasibleAtOnce(SolverFactory<Plan<HardSoftScore>> factory, int round) {
        var solves = LongStream.range(0, SOLVES_AT_ONCE)
                .mapToObj(solve -> SMALL.unsolved((long) round * SOLVES_AT_ONCE + solve))
                .map(problem -> CompletableFuture.supplyAsync(
                        () -> factory.buildSolver().solve(problem), OWN_THREAD))
                .toList();
        return solves.stream()
                .map(CompletableFuture::join)
                .filter(solved -> solved.entities().stream().noneMatch(Plan.Entity::isLeftOut)
                        && requireNonNull(solved.score()).isFeasible())
                .count();
    }

    private static double millisToStop(Solver<Plan<HardSoftScore>> solver, int afterMillis) {
        var problem = SMALL.unsolved(0);
        var stop = CompletableFuture.supplyAsync(
                () -> {
                    long now = System.nanoTime();
                    solver.terminateEarly();
                    return now;
                },
                CompletableFuture.delayedExecutor(afterMillis, MILLISECONDS, OWN_THREAD));
        solver.solve(problem);
        return (System.nanoTime() - stop.join()) / 1e6;
    }
}
