package org.fuzzyconstruction.internal.costs;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class MemoTest {
    private static final long[] KEYS = new Random(1).longs(10_000).toArray();

    private static long answerTo(long key) {
        return key % 5;
    }

    /** How many answers it still knows, none of which may be wrong. */
    private static long rememberedWithin(long mostNumbers) {
        var memo = new Memo(mostNumbers);
        Arrays.stream(KEYS).forEach(key -> memo.put(key, answerTo(key)));
        var known = Arrays.stream(KEYS)
                .filter(key -> memo.get(key) != Memo.UNKNOWN)
                .boxed()
                .toList();
        assertThat(known).allMatch(key -> memo.get(key) == answerTo(key));
        assertThat(new Random(2).longs(1000).map(memo::get)).containsOnly(Memo.UNKNOWN);
        return known.size();
    }

    @Test
    void withRoomItKeepsNearlyEveryAnswer() {
        assertThat(rememberedWithin(1 << 20)).isGreaterThan(KEYS.length * 99 / 100);
    }

    @Test
    void withoutRoomItForgetsRatherThanGrows() {
        assertThat(rememberedWithin(1024)).isBetween(256L, 520L);
    }
}
