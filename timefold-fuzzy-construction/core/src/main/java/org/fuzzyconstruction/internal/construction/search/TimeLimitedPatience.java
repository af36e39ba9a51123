package org.fuzzyconstruction.internal.construction.search;

import java.util.function.BooleanSupplier;
import org.fuzzyconstruction.internal.construction.pass.Patience;

/** Once a search's time is up, rescheduling goes on only while it gains every so often. */
final class TimeLimitedPatience implements Patience {
    private static final int MOST_STALLED = 2000;

    private final Patience usual;
    private final BooleanSupplier isTimeUp;
    private int stalled;

    TimeLimitedPatience(Patience usual, BooleanSupplier isTimeUp) {
        this.usual = usual;
        this.isTimeUp = isTimeUp;
    }

    /** Is asked once an iteration. */
    @Override
    public boolean hasRunOut() {
        return usual.hasRunOut() || (++stalled > MOST_STALLED && isTimeUp.getAsBoolean());
    }

    @Override
    public void begin(int unplaced) {
        usual.begin(unplaced);
    }

    @Override
    public void renew(int unplaced) {
        stalled = 0;
        usual.renew(unplaced);
    }
}
