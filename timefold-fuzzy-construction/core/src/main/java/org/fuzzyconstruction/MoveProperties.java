package org.fuzzyconstruction;

import java.util.Iterator;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.fuzzyconstruction.internal.annealing.ExchangeSupply;
import org.fuzzyconstruction.internal.annealing.move.Exchange;
import org.fuzzyconstruction.internal.host.Assignment;
import org.fuzzyconstruction.internal.host.WorkingSolution;
import org.fuzzyconstruction.internal.phase.MoveFactorySetup;

/** The properties of a move factory and the moves of its present phase, alike on both Timefold lines. */
abstract class MoveProperties extends ModelProperties {
    private final Exchange exchange;
    private Optional<ExchangeSupply> supply = Optional.empty();
    private OptionalDouble coolingSeconds = OptionalDouble.empty();

    MoveProperties(Exchange exchange) {
        this.exchange = exchange;
    }

    /**
     * Screens moves by the conflict model's cost, so that Timefold scores few of them. With 0, only moves that cost
     * nothing more pass; with more, those that simulated annealing over that many seconds would accept. By default
     * every move that respects pins, ranges and capacities is offered.
     */
    public void setCoolingSeconds(double coolingSeconds) {
        require(coolingSeconds >= 0 && Double.isFinite(coolingSeconds), "coolingSeconds", coolingSeconds, "0 or more");
        this.coolingSeconds = OptionalDouble.of(coolingSeconds);
    }

    void start(WorkingSolution working) {
        supply = MoveFactorySetup.open(working, model(), exchange, coolingSeconds);
    }

    void end() {
        supply = Optional.empty();
    }

    long size() {
        return supply.map(ExchangeSupply::size).orElse(0L);
    }

    <Move_> Iterator<Move_> inOrder(Function<Assignment, Move_> toMove) {
        return lazily(supply.map(ExchangeSupply::inOrder), toMove);
    }

    <Move_> Iterator<Move_> atRandom(RandomGenerator random, Function<Assignment, Move_> toMove) {
        return lazily(supply.map(moves -> moves.atRandom(random)), toMove);
    }

    private static <Move_> Iterator<Move_> lazily(
            Optional<Stream<Assignment>> moves, Function<Assignment, Move_> toMove) {
        return moves.orElseGet(Stream::empty).map(toMove).iterator();
    }
}
