package org.fuzzyconstruction;

import ai.timefold.solver.core.impl.heuristic.selector.move.factory.MoveIteratorFactory;
import ai.timefold.solver.core.impl.score.director.ScoreDirector;
import ai.timefold.solver.core.preview.api.move.Move;
import java.util.Iterator;
import java.util.random.RandomGenerator;
import org.fuzzyconstruction.internal.annealing.move.Exchange;
import org.fuzzyconstruction.internal.host.TimefoldLine;
import org.fuzzyconstruction.internal.timefold.AssignmentMove;
import org.fuzzyconstruction.internal.timefold.TimefoldBridge;

/** Hands the moves to Timefold, whose interface for custom moves lies in an {@code impl} package. */
abstract class ExchangeMoveFactory<Solution_> extends MoveProperties
        implements MoveIteratorFactory<Solution_, Move<Solution_>> {
    static {
        TimefoldLine.TWO.require();
    }

    ExchangeMoveFactory(Exchange exchange) {
        super(exchange);
    }

    @Override
    public void phaseStarted(ScoreDirector<Solution_> scoreDirector) {
        start(TimefoldBridge.open(scoreDirector));
    }

    @Override
    public void phaseEnded(ScoreDirector<Solution_> scoreDirector) {
        end();
    }

    @Override
    public long getSize(ScoreDirector<Solution_> scoreDirector) {
        return size();
    }

    @Override
    public Iterator<Move<Solution_>> createOriginalMoveIterator(ScoreDirector<Solution_> scoreDirector) {
        return inOrder(AssignmentMove::new);
    }

    @Override
    public Iterator<Move<Solution_>> createRandomMoveIterator(
            ScoreDirector<Solution_> scoreDirector, RandomGenerator random) {
        return atRandom(random, AssignmentMove::new);
    }
}
