package org.fuzzyconstruction.internal.construction.search;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.fuzzyconstruction.internal.construction.ordering.Ordering;
import org.fuzzyconstruction.internal.construction.ordering.Traits;
import org.fuzzyconstruction.internal.construction.pass.Board;
import org.fuzzyconstruction.internal.construction.pass.Construction;
import org.fuzzyconstruction.internal.construction.pass.Pass;
import org.fuzzyconstruction.internal.construction.pass.Strategy;
import org.fuzzyconstruction.internal.host.Stopwatch;
import org.fuzzyconstruction.internal.host.Workers;

/** What the searches have in common: a board for each thread, the seed, and the count of passes against a budget. */
public final class Trials {
    private final Workers workers;
    private final IntFunction<Board> boardOfWorker;
    private final PassSetup setup;
    private final SearchLimits limits;
    private final long seed;
    private final Stopwatch watch;
    private final AtomicLong passes = new AtomicLong();
    private final AtomicLong iterations = new AtomicLong();
    private volatile boolean hasReachedZero;

    public Trials(Workers workers, PassSetup setup, SearchLimits limits, Stopwatch watch, long seed) {
        this.workers = workers;
        var boards = new ConcurrentHashMap<Integer, Board>();
        this.boardOfWorker =
                worker -> boards.computeIfAbsent(worker, key -> setup.newBoard().get());
        this.setup = setup;
        this.limits = limits;
        this.watch = watch;
        this.seed = seed;
    }

    public long passes() {
        return passes.get();
    }

    Traits traits() {
        return setup.traits();
    }

    Strategy strategy(Ordering ordering, Board board) {
        return ordering.on(board, setup.traits(), setup.tieOrder());
    }

    long seed() {
        return seed;
    }

    long passesLeft() {
        return limits.passLimit() - passes();
    }

    /** The share of the budget spent. With a pass limit only counts decide, so that the clock cannot change the result. */
    double progress() {
        return limits.passLimit() < Long.MAX_VALUE
                ? Math.max(passes() / (double) limits.passLimit(), iterations.get() / (double) limits.iterationLimit())
                : seconds() / limits.secondsLimit();
    }

    /** Whether the solver has been told to end the phase. */
    boolean isStopped() {
        return workers.isStopped();
    }

    boolean isInterrupted() {
        return isStopped() || seconds() >= limits.secondsLimit();
    }

    boolean isOver() {
        return hasReachedZero || passesLeft() <= 0 || iterations.get() >= limits.iterationLimit() || isInterrupted();
    }

    private double seconds() {
        return watch.seconds();
    }

    Board board() {
        return boardOfWorker.apply(0);
    }

    /** Runs numbered tasks on all threads, each with a board to itself. */
    <T> List<T> inParallel(int taskCount, BiFunction<Integer, Board, T> task) {
        return workers.run(taskCount, (index, worker) -> task.apply(index, boardOfWorker.apply(worker)));
    }

    /** One full pass. The search's own time limit does not end it, so that there is always a result. */
    Winner single(Ordering ordering) {
        passes.incrementAndGet();
        return new Winner(replay(board -> strategy(ordering, board)), ordering);
    }

    Construction replay(Function<Board, Strategy> strategy) {

        return noted(board(), new Pass(board(), strategy.apply(board()), workers::isStopped).construct(seed));
    }

    /** A short pass that counts against the budget. Empty if it was dropped for being worse than the rival. */
    Optional<Construction> challenge(Board board, Strategy strategy, Construction rival) {
        return pass(board, strategy).challenge(rival, seed).map(construction -> counted(board, construction));
    }

    Construction attempt(Board board, Strategy strategy) {
        return counted(board, pass(board, strategy).attempt(seed));
    }

    private Construction counted(Board board, Construction construction) {
        iterations.addAndGet(construction.iterations());
        return noted(board, construction);
    }

    /** Only a board whose costs cannot be negative has a floor of zero. */
    private Construction noted(Board board, Construction construction) {
        if (construction.unplaced() == 0 && board.costFloor() == 0) {
            hasReachedZero = true;
        }
        return construction;
    }

    private Pass pass(Board board, Strategy strategy) {
        passes.incrementAndGet();
        return new Pass(board, strategy, this::isInterrupted);
    }
}
