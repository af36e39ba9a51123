package org.fuzzyconstruction.internal.source;

import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.fuzzyconstruction.internal.host.Assignment;
import org.fuzzyconstruction.internal.host.Decision;
import org.fuzzyconstruction.internal.host.Layout;
import org.fuzzyconstruction.internal.host.ScoreLevels;
import org.fuzzyconstruction.internal.host.Scorer;

/** Finds the level of the score that the conflict model's costs belong to: the first soft one that the entities' values change. */
final class CostLevel {
    private static final int MOST_ENTITIES = 200;
    private static final int TRIES = 8;

    private CostLevel() {}

    /** The last level if none is seen to change. Leaves the solution as it found it. */
    static int find(Scorer scorer, Layout layout) {
        var start = layout.working().lastScore();
        int found = Math.max(start.hardCount(), start.count() - 1);
        if (found == start.hardCount()) {
            return found;
        }
        var entities = layout.periodEntities();
        var sample = IntStream.iterate(0, i -> i < entities.size(), i -> i + 1 + entities.size() / MOST_ENTITIES)
                .boxed()
                .flatMap(i -> entities.get(i).decisions())
                .filter(decision -> !decision.isFixed() && !decision.values().isEmpty())
                .toList();
        var before = Assignment.of(sample);
        try {
            var random = new SplittableRandom(0);
            var first = scoreAtRandom(scorer, sample, random);
            for (int turn = 1; turn < TRIES; turn++) {
                var next = scoreAtRandom(scorer, sample, random);
                found = IntStream.range(first.hardCount(), found)
                        .filter(level -> first.lossTo(next, level) != 0)
                        .findFirst()
                        .orElse(found);
            }
            return found;
        } finally {
            scorer.restore(before);
        }
    }

    private static ScoreLevels scoreAtRandom(Scorer scorer, List<Decision> sample, RandomGenerator random) {
        for (var decision : sample) {
            scorer.set(
                    decision,
                    decision.values().get(random.nextInt(decision.values().size())));
        }
        return scorer.score();
    }
}
