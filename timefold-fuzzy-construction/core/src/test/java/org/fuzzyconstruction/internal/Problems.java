package org.fuzzyconstruction.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fuzzyconstruction.internal.host.Axis.NONE;

import java.time.Instant;
import java.time.InstantSource;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.fuzzyconstruction.internal.conflicts.ConflictGraph;
import org.fuzzyconstruction.internal.construction.ordering.Ordering;
import org.fuzzyconstruction.internal.construction.ordering.OrderingNames;
import org.fuzzyconstruction.internal.construction.pass.Board;
import org.fuzzyconstruction.internal.construction.pass.Construction;
import org.fuzzyconstruction.internal.construction.pass.Pass;
import org.fuzzyconstruction.internal.host.Amount;
import org.fuzzyconstruction.internal.host.Budget;
import org.fuzzyconstruction.internal.host.Stopwatch;

/** Graph problems for tests, and slow, obvious recounts to hold the fast code to. */
public final class Problems {
    private Problems() {}

    public static Problem plain(ConflictGraph graph, int[] sizes, int slotCount) {
        var all = new BitSet();
        all.set(0, slotCount);
        return new Problem(
                graph,
                sizes,
                LongStream.generate(() -> Long.MAX_VALUE).limit(slotCount).toArray(),
                Stream.generate(() -> (BitSet) all.clone()).limit(sizes.length).toArray(BitSet[]::new),
                new BitSet(),
                IntStream.generate(() -> NONE).limit(sizes.length).toArray());
    }

    /** Edges as pairs of items, each of weight one. */
    public static Problem ofEdges(int itemCount, int slotCount, int... edges) {
        var graph = new ConflictGraph.Builder(itemCount);
        for (int i = 0; i < edges.length; i += 2) {
            graph.add(edges[i], edges[i + 1], 1);
        }
        return plain(graph.build(), new int[itemCount], slotCount);
    }

    public static Problem random(Random random, int itemCount, int slotCount, double density) {
        var graph = new ConflictGraph.Builder(itemCount);
        for (int a = 0; a < itemCount; a++) {
            for (int b = 0; b < a; b++) {
                if (random.nextDouble() < density) {
                    graph.add(a, b, 1 + random.nextInt(9));
                }
            }
        }
        return plain(graph.build(), random.ints(itemCount, 1, 20).toArray(), slotCount);
    }

    /** Half of these have capacities, gaps in their ranges and a pinned item. */
    public static Problem varied(Random random) {
        var problem = random(random, 1 + random.nextInt(80), 2 + random.nextInt(9), random.nextDouble(0.3));
        if (random.nextBoolean()) {
            Arrays.fill(problem.capacities(), 20 + 12L * problem.itemCount() / problem.slotCount());
            Arrays.stream(problem.allowed())
                    .skip(1)
                    .filter(slots -> random.nextBoolean())
                    .forEach(slots -> slots.clear(random.nextInt(problem.slotCount())));
            problem.pinned().set(0);
            problem.start()[0] = 0;
        }
        return problem;
    }

    public static Budget endless() {
        return new Budget(
                new Stopwatch(InstantSource.fixed(Instant.EPOCH)), () -> false, Amount.ENDLESS, Budget.Unit.MOVES);
    }

    public static int carter(int a, int b) {
        int apart = Math.abs(a - b);
        return apart == 0 || apart > 5 ? 0 : 32 >> apart;
    }

    public static long cost(Problem problem, int[] slots) {
        long twice = 0;
        for (int item = 0; item < slots.length; item++) {
            int[] neighbours = problem.graph().neighbours(item);
            for (int i = 0; i < neighbours.length; i++) {
                if (slots[item] != NONE && slots[neighbours[i]] != NONE) {
                    twice += (long) problem.graph().weights(item)[i] * carter(slots[item], slots[neighbours[i]]);
                }
            }
        }
        return twice / 2;
    }

    /** Whether the item could stand in the slot, with all others where they are. */
    public static boolean fits(Problem problem, int[] slots, int item, int slot) {
        long load = IntStream.range(0, slots.length)
                .filter(other -> other == item || slots[other] == slot)
                .map(other -> problem.sizes()[other])
                .sum();
        return problem.allowed()[item].get(slot)
                && load <= problem.capacities()[slot]
                && Arrays.stream(problem.graph().neighbours(item)).noneMatch(other -> slots[other] == slot);
    }

    public static void assertValid(Problem problem, int[] slots) {
        for (int item = 0; item < slots.length; item++) {
            assertThat(slots[item] == NONE || fits(problem, slots, item, slots[item]))
                    .as("item %d fits", item)
                    .isTrue();
            if (problem.pinned().get(item)) {
                assertThat(slots[item]).isEqualTo(problem.start()[item]);
            }
        }
    }

    /** By the paper's tie rule. */
    public static int cheapestOpenSlot(Board board, int item) {
        return board.cheapestOpenSlot(
                item,
                IntStream.iterate(board.slotCount() - 1, slot -> slot >= 0, slot -> slot - 1)
                        .toArray());
    }

    public static Ordering ordering(String name) {
        return Ordering.of(OrderingNames.parse(name), null, null);
    }

    public static Construction construct(Problem problem, Ordering ordering, long seed) {
        var board = problem.board();
        return new Pass(board, ordering.on(board, problem.traits()), () -> false).construct(seed);
    }
}
