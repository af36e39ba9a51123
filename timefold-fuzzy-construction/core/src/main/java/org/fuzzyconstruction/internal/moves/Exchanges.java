package org.fuzzyconstruction.internal.moves;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fuzzyconstruction.internal.construction.Board;
import org.fuzzyconstruction.internal.graph.GraphReader;
import org.fuzzyconstruction.internal.graph.ModelSettings;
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
    private final List<Item> items;
    private final Kind kind;
    private final OptionalDouble coolingSeconds;
    private final Colouring colouring;
    private final KempeChain chain;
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
        layout = Layout.of(decisions, new PeriodVariables(decisions, model.variableName()), () -> false);
        var graph = GraphReader.read(
                model.requireConflictModel("A Kempe chain or period swap move factory"), layout, () -> false);
        items = graph.items();
        colouring = new Colouring(graph.problem(), graph.problem().start());
        chain = new KempeChain(colouring, new Adjacency(graph.problem().graph()));
        cooling = Cooling.from(colouring);
    }

    /** At most this many different moves. */
    public long size() {
        long slotCount = layout.slotCount();
        return kind == Kind.KEMPE_CHAIN ? items.size() * slotCount : slotCount * (slotCount - 1) / 2;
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
                if (chain.isAllowed()) {
                    exchanges.add(exchange());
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
        for (int index = 0; index < items.size(); index++) {
            var item = items.get(index);
            int slot = colouring.slotOf(index);
            if (slot == Board.NONE || item.period().get() != layout.value(slot)) {
                colouring.move(index, layout.slotOf(item));
            }
        }
    }

    /** Where nothing passes the screen, the least bad of the draws is offered, so that the phase goes on. */
    private Optional<Exchange> draw(RandomGenerator random) {
        double temperature = temperature();
        Exchange leastBad = null;
        long leastChange = Long.MAX_VALUE;
        for (int draws = 0; draws < MOST_DRAWS && !items.isEmpty() && layout.slotCount() > 1; draws++) {
            if (drawChain(random) && chain.isAllowed()) {
                long change = coolingSeconds.isPresent() ? chain.costChange() : 0;
                if (change <= 0 || Cooling.accepts(change, temperature, random)) {
                    return Optional.of(exchange());
                }
                if (change < leastChange) {
                    leastChange = change;
                    leastBad = exchange();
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
        int item = random.nextInt(items.size());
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

    private Exchange exchange() {
        var moved = new ArrayList<Item>(chain.length());
        var values = new ArrayList<Object>(chain.length());
        for (int i = 0; i < chain.length(); i++) {
            moved.add(items.get(chain.item(i)));
            values.add(layout.value(chain.destinationOf(chain.item(i))));
        }
        return new Exchange(moved, values);
    }
}
