package org.fuzzyconstruction;

import static java.util.Objects.requireNonNull;

import ai.timefold.solver.core.api.score.director.ScoreDirector;
import ai.timefold.solver.core.impl.heuristic.move.Move;
import ai.timefold.solver.core.impl.heuristic.selector.move.factory.MoveIteratorFactory;
import java.util.Iterator;
import java.util.Random;
import org.fuzzyconstruction.internal.host.TimefoldLine;
import org.fuzzyconstruction.internal.moves.Exchanges;
import org.fuzzyconstruction.internal.moves.MoveSource;
import org.fuzzyconstruction.internal.timefold.TimefoldBridge;
import org.jspecify.annotations.Nullable;

/** Hands {@link Exchanges} to Timefold, whose interface for custom moves lies in an {@code impl} package. */
abstract class ExchangeMoveFactory<Solution_> extends MoveProperties
        implements MoveIteratorFactory<Solution_, Move<Solution_>> {
    private final Exchanges.Kind kind;
    private @Nullable MoveSource exchanges;

    ExchangeMoveFactory(Exchanges.Kind kind) {
        TimefoldLine.ONE.require();
        this.kind = kind;
    }

    @Override
    public void phaseStarted(ScoreDirector<Solution_> scoreDirector) {
        exchanges = exchanges(TimefoldBridge.open(scoreDirector), kind);
    }

    @Override
    public void phaseEnded(ScoreDirector<Solution_> scoreDirector) {
        exchanges = null;
    }

    @Override
    public long getSize(ScoreDirector<Solution_> scoreDirector) {
        return requireNonNull(exchanges).size();
    }

    @Override
    public Iterator<Move<Solution_>> createOriginalMoveIterator(ScoreDirector<Solution_> scoreDirector) {
        return TimefoldBridge.moves(requireNonNull(exchanges).inOrder());
    }

    @Override
    public Iterator<Move<Solution_>> createRandomMoveIterator(ScoreDirector<Solution_> scoreDirector, Random random) {
        return TimefoldBridge.moves(requireNonNull(exchanges).atRandom(random));
    }
}
