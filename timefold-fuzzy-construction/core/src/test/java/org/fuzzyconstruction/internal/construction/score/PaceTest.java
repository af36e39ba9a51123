package org.fuzzyconstruction.internal.construction.score;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PaceTest {
    private static final int ENTITIES = 200;
    private static final int VALUES = 100;
    private static final double LIMIT = 10;

    /** The seconds at which a first fit ends that would take so many unhurried. */
    private static double end(double unhurried) {
        double perProbe = unhurried / ENTITIES / VALUES;
        var probes = new AtomicLong();
        var pace = new Pace(LIMIT, () -> probes.get() * perProbe);
        for (int left = ENTITIES; left > 0; left--) {
            probes.addAndGet(Math.min(VALUES, pace.mostTries(left, probes.get())));
        }
        return probes.get() * perProbe;
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 5, 10})
    void aFirstFitThatEndsInTimeTriesEveryValue(double unhurried) {
        assertThat(end(unhurried)).isCloseTo(unhurried, within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(doubles = {20, 50})
    void oneThatWouldNotLeavesAThirdOfTheLimit(double unhurried) {
        assertThat(end(unhurried)).isLessThan(LIMIT * 2 / 3);
    }
}
