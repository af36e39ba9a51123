package org.fuzzyconstruction.internal.moves;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fuzzyconstruction.internal.improvement.Adjacency;
import org.fuzzyconstruction.internal.improvement.ChainCooling;
import org.fuzzyconstruction.internal.improvement.Colouring;
import org.fuzzyconstruction.internal.improvement.Proposals;
import org.fuzzyconstruction.internal.tables.TableMapping;

/** Offers local search Kempe chains or period swaps, found and screened on an array copy of the solution. */
public final class Exchanges implements MoveSource {
    /** Draws without a move that passes the screen, after which the solver gets a turn to check for termination. */
    private static final int MOST_DRAWS = 20_000;

    private final TableMapping graph;
    private final Kind kind;
    private final OptionalDouble coolingSeconds;
    private final Colouring colouring;
    private final Proposals proposals;
    private final ChainCooling cooling;
    private final long startNanos = System.nanoTime();

    /** Which entities of two periods change places. */
    public enum Kind {
        KEMPE_CHAIN,
        PERIOD_SWAP
    }

    public Exchanges(TableMapping graph, Kind kind, OptionalDouble coolingSeconds) {
        this.graph = graph;
        this.kind = kind;
        this.coolingSeconds = coolingSeconds;
        colouring = new Colouring(graph.tables(), graph.present());
        var adjacency = new Adjacency(graph.tables());
        proposals = new Proposals(colouring, adjacency);
        cooling = ChainCooling.gentle(colouring, adjacency);
    }

    @Override
    public long size() {
        long slotCount = graph.tables().slotCount();
        return kind == Kind.KEMPE_CHAIN ? graph.tables().itemCount() * slotCount : slotCount * (slotCount - 1) / 2;
    }

    @Override
    public Iterator<Exchange> inOrder() {
        catchUp();
        return IntStream.range(0, graph.tables().slotCount())
                .boxed()
                .flatMap(this::allFrom)
                .iterator();
    }

    private Stream<Exchange> allFrom(int left) {
        var exchanges = new ArrayList<Exchange>();
        var chain = proposals.chain();
        for (int right = left + 1; right < graph.tables().slotCount(); right++) {
            chain.between(left, right);
            while (kind == Kind.KEMPE_CHAIN ? chain.next() : chain.takeBothSlots()) {
                if (proposals.proposeChain(true)) {
                    exchanges.add(Exchange.of(proposals, colouring, graph));
                    proposals.reject();
                }
            }
        }
        return exchanges.stream();
    }

    @Override
    public Iterator<Exchange> atRandom(RandomGenerator random) {
        catchUp();
        return Stream.generate(() -> draw(random))
                .takeWhile(Optional::isPresent)
                .map(Optional::orElseThrow)
                .iterator();
    }

    /** Any move selector may have made the last step. */
    private void catchUp() {
        colouring.copy(graph.present());
    }

    /** Where nothing passes the screen, the least bad of the draws is offered, so that the phase goes on. */
    private Optional<Exchange> draw(RandomGenerator random) {
        double temperature = temperature();
        Exchange leastBad = null;
        long leastChange = Long.MAX_VALUE;
        boolean passes = false;
        for (int draws = 0; draws < MOST_DRAWS && !passes && graph.tables().itemCount() > 0; draws++) {
            if (kind == Kind.KEMPE_CHAIN ? proposals.proposeChain(random) : proposals.proposeSlotSwap(random)) {
                long change = coolingSeconds.isPresent() ? proposals.costChange() : 0;
                passes = change <= 0 || ChainCooling.accepts(change, temperature, random);
                if (passes || change < leastChange) {
                    leastChange = change;
                    leastBad = Exchange.of(proposals, colouring, graph);
                }
                proposals.reject();
            }
        }
        return Optional.ofNullable(leastBad);
    }

    private double temperature() {
        double seconds = coolingSeconds.orElse(0);
        return seconds == 0
                ? 0
                : cooling.temperature(
                        ChainCooling.WARM + (1 - ChainCooling.WARM) * (System.nanoTime() - startNanos) / 1e9 / seconds);
    }
}
