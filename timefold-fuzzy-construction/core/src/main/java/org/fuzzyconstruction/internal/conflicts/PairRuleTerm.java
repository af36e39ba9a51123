package org.fuzzyconstruction.internal.conflicts;

import static org.fuzzyconstruction.internal.host.Axis.NONE;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntUnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.fuzzyconstruction.internal.host.Placement;
import org.jspecify.annotations.Nullable;

/**
 * A hard rule on the slots of two items: apart, or in order. The partners must have the mirrored rule.
 *
 * @param partners for each item, those that it is bound to
 * @param closed for each slot of an item, the slots that its partners may not take
 */
record PairRuleTerm(int[][] partners, BitSet[] closed) implements Term {
    /** For a rule that closes a run of slots, from the first to before the second. */
    PairRuleTerm(int[][] partners, int slotCount, IntUnaryOperator from, IntUnaryOperator to) {
        this(partners, Stream.generate(BitSet::new).limit(slotCount).toArray(BitSet[]::new));
        for (int slot = 0; slot < slotCount; slot++) {
            closed[slot].set(from.applyAsInt(slot), to.applyAsInt(slot));
        }
    }

    @Override
    public boolean isVoid() {
        return Arrays.stream(partners).allMatch(row -> row.length == 0);
    }

    @Override
    public int[] rivalsOf(int item) {
        return closed[0].get(0) ? partners[item] : new int[0];
    }

    @Override
    public boolean binds(int item) {
        return partners[item].length > 0;
    }

    private boolean breaks(int slot, int partnersSlot) {
        return slot != NONE && partnersSlot != NONE && closed[slot].get(partnersSlot);
    }

    @Override
    public Tally tally(Placement now, @Nullable Closures closures) {
        return new Tally() {
            @Override
            public double shift(int item, int from, int to) {
                report(item, from, -1);
                report(item, to, 1);
                return 0;
            }

            private void report(int item, int slot, int sign) {
                if (closures != null && slot != NONE) {
                    var shut = closed[slot];
                    for (int partner : partners[item]) {
                        for (int other = shut.nextSetBit(0); other >= 0; other = shut.nextSetBit(other + 1)) {
                            closures.change(partner, other, sign);
                        }
                    }
                }
            }

            @Override
            public double check(ItemMove move, int[] after, double slack) {
                for (int i = 0; i < move.itemCount(); i++) {
                    for (int partner : partners[move.choice(i)]) {
                        if (breaks(move.value(i), after[partner])) {
                            return FORBIDDEN;
                        }
                    }
                }
                return 0;
            }

            @Override
            public void addBlockers(int item, int slot, Blockers blockers, RandomGenerator random) {
                for (int partner : partners[item]) {
                    blockers.addIf(breaks(slot, now.slots()[partner]), partner);
                }
            }
        };
    }
}
