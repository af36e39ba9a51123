package org.fuzzyconstruction.benchmarks;

import static org.fuzzyconstruction.exam.term.Phrases.decimal;

import java.lang.management.ManagementFactory;
import java.lang.ref.Reference;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.fuzzyconstruction.benchmarks.models.Beds;
import org.fuzzyconstruction.benchmarks.models.Model;
import org.fuzzyconstruction.benchmarks.models.Roster;
import org.fuzzyconstruction.exam.experiment.Grid;
import org.fuzzyconstruction.internal.annealing.Learning;

/** What learning costs on a model, and on the same with ten times the days. */
final class Growth {
    private static final int RUNS = 3;

    private Growth() {}

    private record Cost(int entities, double seconds, double megabytes, String account) {}

    static Grid measure() {
        return new Grid(
                List.of(
                        "model",
                        "entities",
                        "s",
                        "MB",
                        "learnt",
                        "entities",
                        "s",
                        "MB",
                        "learnt",
                        "time ratio",
                        "memory ratio"),
                List.of(
                        row(Roster.model(1000), Roster.model(10_000)),
                        row(Roster.model(3000), Roster.model(30_000)),
                        row(Beds.model(20, 500), Beds.model(20, 5000))));
    }

    private static List<String> row(Model<?> small, Model<?> large) {
        // The large one goes first, and warms the JVM.
        var more = quickest(large);
        var less = quickest(small);
        return Stream.of(
                        List.of(small.name()),
                        cells(less),
                        cells(more),
                        List.of(decimal(more.seconds / less.seconds, 1), decimal(more.megabytes / less.megabytes, 1)))
                .flatMap(List::stream)
                .toList();
    }

    private static List<String> cells(Cost cost) {
        return List.of(
                String.valueOf(cost.entities), decimal(cost.seconds, 2), decimal(cost.megabytes, 1), cost.account);
    }

    private static Cost quickest(Model<?> model) {
        return Stream.generate(() -> once(model))
                .limit(RUNS)
                .min(Comparator.comparingDouble(Cost::seconds))
                .orElseThrow();
    }

    private static Cost once(Model<?> model) {
        var solution = model.planted().apply(0);
        var learning = Learning.on(model.config(""), solution);
        long before = bytesInUse();
        long start = System.nanoTime();
        var learnt = learning.run();
        double seconds = (System.nanoTime() - start) / 1e9;
        double megabytes = (double) (bytesInUse() - before) / (1 << 20);
        Reference.reachabilityFence(learning);
        return new Cost(solution.entities().size(), seconds, megabytes, learnt.account());
    }

    static long bytesInUse() {
        System.gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }
}
