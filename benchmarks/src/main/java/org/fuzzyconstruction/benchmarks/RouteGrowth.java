package org.fuzzyconstruction.benchmarks;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.fuzzyconstruction.benchmarks.routes.Instance;
import org.fuzzyconstruction.benchmarks.routes.VrpFile;
import org.fuzzyconstruction.exam.experiment.Grid;
import org.fuzzyconstruction.exam.term.Phrases;

/** The memory in use while the plugin's phases solve an eighth, a quarter, a half and all of an instance. */
final class RouteGrowth {
    private static final Duration LIMIT = Duration.ofSeconds(20);
    private static final Duration BETWEEN_READINGS = Duration.ofSeconds(2);

    private RouteGrowth() {}

    static Grid measure(Path file) {
        var whole = VrpFile.read(file);
        long before = Growth.bytesInUse();
        return new Grid(
                List.of("stops", "first solution, s", "most MB", "kB for each stop"),
                IntStream.of(8, 4, 2, 1)
                        .mapToObj(parts -> row(partOf(whole, parts), before))
                        .toList());
    }

    private static Instance partOf(Instance whole, int parts) {
        return new Instance(
                whole.name(),
                whole.depot(),
                firstPart(whole.customers(), parts),
                firstPart(whole.vans(), parts),
                whole.hasPrizes());
    }

    private static <T> List<T> firstPart(List<T> all, int parts) {
        return all.subList(0, Math.min(all.size(), all.size() / parts + 1));
    }

    private static List<String> row(Instance instance, long before) {
        var solving = CompletableFuture.supplyAsync(() -> Routed.byTimefold(Duel.PLUGIN, instance, LIMIT));
        long most = 0;
        while (!solving.isDone()) {
            most = Math.max(most, Growth.bytesInUse() - before);
            LockSupport.parkNanos(BETWEEN_READINGS.toNanos());
        }
        int stops = instance.customers().size();
        return List.of(
                String.valueOf(stops),
                solving.join().race().secondsToFirst(),
                Phrases.decimal((double) most / (1 << 20), 1),
                Phrases.decimal((double) most / (1 << 10) / stops, 1));
    }
}
