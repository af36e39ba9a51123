package org.fuzzyconstruction.internal.moves;

import org.fuzzyconstruction.internal.model.GraphReader;
import org.fuzzyconstruction.internal.model.ModelSettings;

import org.fuzzyconstruction.internal.host.Decision;
import org.fuzzyconstruction.internal.model.DescribedGraph;
import org.fuzzyconstruction.internal.improvement.Reseating;
import org.fuzzyconstruction.internal.graph.RoomPlan;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fuzzyconstruction.internal.construction.Board;
import org.fuzzyconstruction.internal.host.Decisions;
import org.fuzzyconstruction.internal.host.Item;
import org.fuzzyconstruction.internal.host.Layout;
import org.fuzzyconstruction.internal.host.PeriodVariables;
import org.fuzzyconstruction.internal.host.WorkingSolution;
import org.fuzzyconstruction.internal.improvement.Adjacency;
import org.fuzzyconstruction.internal.improvement.Colouring;
import org.fuzzyconstruction.internal.improvement.Cooling;
import org.fuzzyconstruction.internal.improvement.KempeChain;

/** Offers local search Kempe chains or period swaps, found and screened on an array copy of the solution. */
public final class Exchanges {
    /** Draws without a move that passes the screen, after which the solver gets a turn to check for termination. */
    private static final int MOST_DRAWS = 20_000;

    private final Layout layout;
    private final DescribedGraph graph;
    private final int itemCount;
    private final Kind kind;
    private final OptionalDouble coolingSeconds;
    private final Colouring colouring;
    private final KempeChain chain;
    private final Reseating reseating;
    private final Cooling cooling;
    private final long startNanos = System.nanoTime();

    /** Which entities of two periods change places. */
    public enum Kind {
        KEMPE_CHAIN,
        PERIOD_SWAP
    }

    public Exchanges(WorkingSolution working, ModelSettings model, Kind kind, OptionalDouble coolingSeconds) {
        this.kind = kind;
        this.coolingSeconds = coolingSeconds;
        var decisions = new Decisions(working, true);
        layout = Layout.of(decisions, model.periods(decisions), () -> false);
        graph = GraphReader.read(model.requireConflictModel("A Kempe chain or period swap move factory"), decisions, layout, () -> false);
        itemCount = graph.problem().itemCount();
        colouring = new Colouring(graph.problem(), graph.present());
        var adjacency = new Adjacency(graph.problem());
        chain = new KempeChain(colouring, adjacency);
        reseating = new Reseating(colouring);
        cooling = Cooling.from(colouring, adjacency);
    }

    /** At most this many different moves. */
    public long size() {
        long slotCount = layout.slotCount();
        return kind == Kind.KEMPE_CHAIN ? itemCount * slotCount : slotCount * (slotCount - 1) / 2;
    }

    /** Every allowed move once, unscreened. */
    public Iterator<Exchange> inOrder() {
        catchUp();
        return IntStream.range(0, layout.slotCount())
                .boxed()
                .flatMap(this::allFrom)
                .iterator();
    }

    private Stream<Exchange> allFrom(int left) {
        var exchanges = new ArrayList<Exchange>();
        for (int right = left + 1; right < layout.slotCount(); right++) {
            chain.between(left, right);
            while (kind == Kind.KEMPE_CHAIN ? chain.next() : chain.takeBothSlots()) {
                if (chain.isAllowed() && reseating.reseat(chain, kind == Kind.PERIOD_SWAP, RoomPlan.IMPOSSIBLE)) {
                    exchanges.add(exchange());
                    reseating.undo();
                }
            }
        }
        return exchanges.stream();
    }

    /** Ends only when no allowed move can be found at all. */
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
        for (int draws = 0; draws < MOST_DRAWS && itemCount > 0 && layout.slotCount() > 1; draws++) {
            long costBefore = colouring.cost();
            if (drawChain(random) && chain.isAllowed() && reseating.reseat(chain, kind == Kind.PERIOD_SWAP, RoomPlan.IMPOSSIBLE)) {
                long change = coolingSeconds.isPresent() ? chain.costChange() + colouring.cost() - costBefore : 0;
                boolean passes = change <= 0 || Cooling.accepts(change, temperature, random);
                if (passes || change < leastChange) {
                    leastChange = change;
                    leastBad = exchange();
                }
                reseating.undo();
                if (passes) {
                    break;
                }
            }
        }
        return Optional.ofNullable(leastBad);
    }

    private double temperature() {
        double seconds = coolingSeconds.orElse(0);
        return seconds == 0
                ? 0
                : cooling.temperature(
                        Cooling.WARM + (1 - Cooling.WARM) * (System.nanoTime() - startNanos) / 1e9 / seconds);
    }

    private boolean drawChain(RandomGenerator random) {
        int item = random.nextInt(itemCount);
        int slot = colouring.slotOf(item);
        if (slot == Board.NONE) {
            return false;
        }
        chain.between(slot, (slot + 1 + random.nextInt(layout.slotCount() - 1)) % layout.slotCount());
        if (kind == Kind.PERIOD_SWAP) {
            return chain.takeBothSlots();
        }
        chain.growFrom(item);
        return true;
    }

    /** While the chain is reseated. */
    private Exchange exchange() {
        var decisions = new ArrayList<Decision>();
        var values = new ArrayList<Object>();
        for (int i = 0; i < chain.length(); i++) {
            for (int entity : graph.entitiesOf()[chain.item(i)]) {
                decisions.add(graph.itemOf(entity).period());
                values.add(layout.value(chain.destinationOf(chain.item(i))));
                graph.rooms().of(entity).filter(room -> !room.isFixed()).ifPresent(room -> {
                    decisions.add(room);
                    values.add(graph.rooms().value(colouring.roomOf(entity)));
                });
            }
        }
        return new Exchange(decisions, values);
    }
}
