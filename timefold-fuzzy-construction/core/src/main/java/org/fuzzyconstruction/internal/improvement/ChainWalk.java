package org.fuzzyconstruction.internal.improvement;

import static org.fuzzyconstruction.internal.host.Placement.NONE;

import java.util.function.BooleanSupplier;
import java.util.random.RandomGenerator;
import org.fuzzyconstruction.internal.host.Placement;
import org.jspecify.annotations.Nullable;

/** One annealing run. Each step draws two slots, and either offers all their Kempe chains or swaps them whole. */
final class ChainWalk {
    private static final double SWAP_RATE = 0.2;
    private static final int STEPS_BETWEEN_CHECKS = 64;
    private static final int ROOM_CHANGES_PER_STEP = 2;

    private final Colouring colouring;
    private final KempeChain chain;
    private final HeldOutItems heldOut;
    private final DegreeSampler sampler;
    private final @Nullable RoomMoves roomMoves;
    private final RandomGenerator random;
    private final BooleanSupplier isStopped;
    private Placement best;
    private long bestCost;
    private double meanCost;

    ChainWalk(
            Colouring start,
            Adjacency adjacency,
            ChainCooling cooling,
            RandomGenerator random,
            BooleanSupplier isStopped) {
        this.isStopped = isStopped;
        best = start.placement();
        colouring = new Colouring(start.problem, best);
        roomMoves = start.problem.rooms().exist() ? new RoomMoves(colouring, adjacency, random) : null;
        bestCost = start.cost();
        chain = new KempeChain(colouring, adjacency);
        heldOut = new HeldOutItems(colouring, cooling);
        sampler = new DegreeSampler(start.problem);
        this.random = random;
    }

    /** The best colouring seen that had all its items. */
    Placement best() {
        return best;
    }

    long bestCost() {
        return bestCost;
    }

    /** Over the last stretch: a steadier sign of a good region than the cost at one moment. */
    double meanCost() {
        return meanCost;
    }

    boolean isComplete() {
        return heldOut.isEmpty();
    }

    void walk(double temperature, BooleanSupplier isOver) {
        double total = 0;
        int checks = 0;
        do {
            heldOut.release(temperature, random);
            for (int step = 0; step < STEPS_BETWEEN_CHECKS; step++) {
                step(temperature);
            }
            keepIfBest();
            total += (double) colouring.cost();
            checks++;
        } while (!isOver.getAsBoolean());
        meanCost = total / checks;
        if (!heldOut.rescheduleOverdue(temperature, random, isStopped)) {
            heldOut.abandon(best);
        }
    }

    /** Descends from where the walk stands until it stops gaining, so that a run cut short is not wasted. */
    void quench(BooleanSupplier isOver) {
        int patience = 1 + colouring.problem.slotCount() * colouring.problem.slotCount() / STEPS_BETWEEN_CHECKS;
        for (int idle = 0; idle < patience && !isOver.getAsBoolean(); idle++) {
            long before = colouring.cost();
            walk(0, () -> true);
            idle = colouring.cost() == before ? idle : -1;
        }
    }

    private void keepIfBest() {
        if (colouring.cost() < bestCost && isComplete()) {
            bestCost = colouring.cost();
            best = colouring.placement();
        }
    }

    private void step(double temperature) {
        chain.betweenAnyAnd(random.nextInt(colouring.problem.slotCount()), random);
        if (random.nextDouble() < SWAP_RATE) {
            chain.takeBothSlots();
            offer(true, temperature);
        } else {
            while (chain.next()) {
                offer(false, temperature);
            }
        }
        for (int draw = 0; draw < sampler.drawsPerStep(); draw++) {
            int item = sampler.draw(random);
            if (colouring.slotOf(item) != NONE) {
                chain.betweenAnyAnd(colouring.slotOf(item), random);
                chain.growFrom(item);
                offer(false, temperature);
            }
        }
        for (int change = 0; roomMoves != null && change < ROOM_CHANGES_PER_STEP; change++) {
            roomMoves.changeRoom(temperature);
        }
    }

    private void offer(boolean isSlotSwap, double temperature) {
        if (roomMoves != null) {
            roomMoves.offer(chain, isSlotSwap, temperature);
        } else if (ChainCooling.accepts(chain.costChange(), temperature, random) && chain.isAllowed()) {
            chain.exchange();
        }
    }
}
