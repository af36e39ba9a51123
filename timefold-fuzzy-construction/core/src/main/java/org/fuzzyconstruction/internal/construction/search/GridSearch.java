package org.fuzzyconstruction.internal.construction.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fuzzyconstruction.internal.construction.ordering.Ordering;
import org.fuzzyconstruction.internal.construction.pass.Board;
import org.fuzzyconstruction.internal.construction.pass.Construction;

/**
 * The paper's tuning (section 5.2): every combination of cut points in steps of 0.1. The given ordering goes first and
 * the rest follow in a fixed shuffled order, so that a small budget still samples the whole grid.
 *
 * <p>All passes use the same seed, so the winning cut points give the same result when used without a search.
 */
final class GridSearch {
    private static final int STEPS = 10;

    /** The bound for dropping passes changes only between batches, so the thread count cannot affect the result. */
    private static final int BATCH = 64;

    private final Trials trials;

    GridSearch(Trials trials) {
        this.trials = trials;
    }

    Winner run(Ordering ordering) {
        var first = trials.single(ordering);
        var best = tune(first, 1);
        // A short pass that left items unplaced may do better at full length.
        if (best != first && best.construction().unplaced() > 0 && !trials.isStopped()) {
            var full = trials.replay(board -> trials.strategy(best.ordering(), board));
            return best.construction().beats(full) ? best : new Winner(full, best.ordering());
        }
        return best;
    }

    /** Goes on until the grid or this share of the budget is used up. */
    Winner tune(Winner start, double share) {
        var best = start;
        var grid = grid(start.ordering());
        for (int done = 0; done < grid.size() && !trials.isOver() && trials.progress() < share; ) {
            int size = (int) Math.min(Math.min(BATCH, done + 2), Math.min(grid.size() - done, trials.passesLeft()));
            var batch = grid.subList(done, done + size);
            var rival = best.construction();
            for (var result : trials.inParallel(size, (index, board) -> challenge(batch.get(index), board, rival))) {
                if (result.isPresent() && result.get().construction().beats(best.construction())) {
                    best = result.get();
                }
            }
            done += size;
        }
        return best;
    }

    private Optional<Winner> challenge(Ordering ordering, Board board, Construction rival) {
        if (trials.isInterrupted()) {
            return Optional.empty();
        }
        return trials.challenge(board, trials.strategy(ordering, board), rival)
                .map(construction -> new Winner(construction, ordering));
    }

    private static List<Ordering> grid(Ordering ordering) {
        Stream<List<Double>> points = Stream.of(List.of());
        for (int i = 0; i < ordering.cutPoints().size(); i++) {
            points = points.flatMap(point -> IntStream.rangeClosed(0, STEPS)
                    .mapToObj(step -> Stream.concat(point.stream(), Stream.of(step / (double) STEPS))
                            .toList()));
        }
        var grid = new ArrayList<>(points.filter(point -> !point.equals(ordering.cutPoints()))
                .map(ordering::withCutPoints)
                .toList());
        Collections.shuffle(grid, new Random(0));
        return grid;
    }
}
