package org.fuzzyconstruction.internal.annealing;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fuzzyconstruction.internal.annealing.move.Exchange;
import org.fuzzyconstruction.internal.annealing.move.Move;
import org.fuzzyconstruction.internal.annealing.move.MoveKind;
import org.fuzzyconstruction.internal.annealing.move.SearchSpace;
import org.fuzzyconstruction.internal.annealing.move.SearchState;
import org.fuzzyconstruction.internal.conflicts.ConflictMapping;
import org.fuzzyconstruction.internal.conflicts.Term;
import org.fuzzyconstruction.internal.host.Assignment;
import org.fuzzyconstruction.internal.host.Stopwatch;
import org.jspecify.annotations.Nullable;

/** Offers Timefold's local search one kind of move, found and screened on the conflict model. */
public final class ExchangeSupply {
    /** Draws without a move that passes the screen, after which the solver gets a turn to check for termination. */
    private static final int MOST_DRAWS = 20_000;

    private static final double STAGE = 0.01;

    private final ConflictMapping mapping;
    private final Exchange exchange;
    private final SearchState state;
    private final ConflictEvaluator conflicts;
    private final List<MoveKind> kinds;
    private final OptionalDouble coolingSeconds;
    private final Cooling cooling;
    private final Stopwatch watch;

    /** @param coolingSeconds empty to offer every move that keeps the hard rules */
    public ExchangeSupply(ConflictMapping mapping, Exchange exchange, OptionalDouble coolingSeconds, Stopwatch watch) {
        this.watch = watch;
        this.mapping = mapping;
        this.exchange = exchange;
        this.coolingSeconds = coolingSeconds;
        var space = new SearchSpace(mapping.numbering(), Optional.of(mapping));
        state = new SearchState(space, mapping.numbering().present());
        conflicts = new ConflictEvaluator(state, ConflictEvaluator.Role.PRICES, 0);
        kinds = exchange.atRandom(state, conflicts.conflicts());
        cooling = new Cooling(0, 1, state.space().valueCount(), 1, new Descent(), level -> 0);
    }

    public long size() {
        return exchange.count(mapping.model());
    }

    /** Every allowed move once, unscreened. */
    public Stream<Assignment> inOrder() {
        catchUp();
        return IntStream.range(0, mapping.model().slotCount()).boxed().flatMap(slot -> {
            var moves = Stream.<Assignment>builder();
            exchange.offerAllFrom(slot, state, conflicts.conflicts(), move -> {
                if (conflicts.price(move, Double.MAX_VALUE) < Term.FORBIDDEN) {
                    moves.add(state.space().assignment(move));
                }
            });
            return moves.build();
        });
    }

    /** Ends only when no allowed move can be found at all. */
    public Stream<Assignment> atRandom(RandomGenerator random) {
        catchUp();
        return Stream.generate(() -> draw(random))
                .takeWhile(Optional::isPresent)
                .map(Optional::orElseThrow);
    }

    /** Any move selector may have made the last step. */
    private void catchUp() {
        conflicts.jumpTo(mapping.present());
    }

    /** Where nothing passes the screen, the least bad of the draws is offered, so that the phase goes on. */
    private Optional<Assignment> draw(RandomGenerator random) {
        double progress = watch.seconds() / coolingSeconds.orElse(0);
        if (cooling.progress() < 1 && progress > cooling.progress() + STAGE) {
            cooling.adjust(progress, conflicts.cost(0));
        }
        var screen = new Screen(random);
        boolean hasMoves = mapping.model().itemCount() > 0 && mapping.model().slotCount() > 1;
        for (int draws = 0; draws < MOST_DRAWS && hasMoves && !screen.hasPassed; draws++) {
            kinds.get(random.nextInt(kinds.size())).propose(screen, random);
        }
        return Optional.ofNullable(screen.leastBad);
    }

    private final class Screen implements MoveKind.Judge {
        private final RandomGenerator random;
        private @Nullable Assignment leastBad;
        private double leastLoss = Term.FORBIDDEN;
        private boolean hasPassed;

        Screen(RandomGenerator random) {
            this.random = random;
        }

        @Override
        public void offer(Move move) {
            cooling.draw(random);
            double loss = conflicts.price(move, Math.max(leastLoss, cooling.tolerance(0)));
            hasPassed = loss < Term.FORBIDDEN && (coolingSeconds.isEmpty() || cooling.accepts(0, loss));
            if (hasPassed || loss < leastLoss) {
                leastLoss = loss;
                leastBad = state.space().assignment(move);
            }
        }
    }
}
