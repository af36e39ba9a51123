package org.fuzzyconstruction.internal.timefold;

import static java.util.Objects.requireNonNull;

import ai.timefold.solver.core.api.solver.phase.PhaseCommandContext;
import ai.timefold.solver.core.impl.domain.variable.descriptor.BasicVariableDescriptor;
import ai.timefold.solver.core.impl.domain.variable.descriptor.GenuineVariableDescriptor;
import ai.timefold.solver.core.impl.heuristic.move.AbstractSelectorBasedMove;
import ai.timefold.solver.core.impl.move.MoveDirector;
import ai.timefold.solver.core.impl.score.director.InnerScoreDirector;
import ai.timefold.solver.core.impl.score.director.ScoreDirector;
import ai.timefold.solver.core.impl.score.director.VariableDescriptorAwareScoreDirector;
import ai.timefold.solver.core.preview.api.move.Move;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.SequencedCollection;
import java.util.concurrent.atomic.AtomicReference;
import org.fuzzyconstruction.internal.host.TimefoldLine;
import org.fuzzyconstruction.internal.host.WorkingSolution;
import org.fuzzyconstruction.internal.moves.Exchange;
import org.jspecify.annotations.Nullable;

/** The way from Timefold 2.x to the plugin and back: what differs from the other line. */
public final class TimefoldBridge {
    static final TimefoldLine LINE = TimefoldLine.TWO;

    private TimefoldBridge() {}

    /** The context shows its score director only to a move, so an empty move fetches it. */
    public static <Solution_> WorkingSolution open(PhaseCommandContext<Solution_> context) {
        var director = new AtomicReference<ScoreDirector<Solution_>>();
        context.execute(view -> director.set(((MoveDirector<Solution_, ?>) view).getScoreDirector()));
        return open(requireNonNull(director.get()));
    }

    public static <Solution_> WorkingSolution open(ScoreDirector<Solution_> director) {
        return LINE.guard(() -> new DirectedSolution<>((InnerScoreDirector<Solution_, ?>) director));
    }

    static boolean isBasic(GenuineVariableDescriptor<?> variable) {
        return variable instanceof BasicVariableDescriptor<?>;
    }

    public static <Solution_> Iterator<Move<Solution_>> moves(Iterator<Exchange> exchanges) {
        return new Iterator<>() {
            @Override
            public boolean hasNext() {
                return exchanges.hasNext();
            }

            @Override
            public Move<Solution_> next() {
                return new ExchangeMove<>(exchanges.next());
            }
        };
    }

    private static final class ExchangeMove<Solution_> extends AbstractSelectorBasedMove<Solution_> {
        private final Exchange exchange;

        ExchangeMove(Exchange exchange) {
            this.exchange = exchange;
        }

        @Override
        public boolean isMoveDoable(ScoreDirector<Solution_> scoreDirector) {
            return true;
        }

        /** Changes go through the director given here, which records them so that it can undo the move. */
        @Override
        protected void execute(VariableDescriptorAwareScoreDirector<Solution_> recorder) {
            for (int i = 0; i < exchange.decisions().size(); i++) {
                var decision = exchange.decisions().get(i);
                @SuppressWarnings("unchecked") // This class made the variable, for the same solver.
                var variable = (BasicVariable<Solution_>) decision.variable();
                recorder.changeVariableFacade(
                        variable.descriptor(),
                        decision.entity(),
                        exchange.values().get(i));
            }
        }

        @Override
        public SequencedCollection<Object> getPlanningEntities() {
            return exchange.entities();
        }

        @Override
        public SequencedCollection<Object> getPlanningValues() {
            return new LinkedHashSet<>(exchange.values());
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof ExchangeMove<?> move && exchange.equals(move.exchange);
        }

        @Override
        public int hashCode() {
            return exchange.entities().hashCode();
        }

        @Override
        public String toString() {
            return exchange.toString();
        }
    }
}
