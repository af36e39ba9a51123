package org.fuzzyconstruction.internal.source.learning;

import java.util.HashMap;
import java.util.Map;
import org.fuzzyconstruction.internal.host.Amount;
import org.fuzzyconstruction.internal.host.Budget;

/** The parts of learning that ran out of time. Each starts from scratch, so it is tried again only with twice as much. */
public final class Retries {
    private final Map<Object, Amount> needed = new HashMap<>();

    public boolean isWorthTrying(Object part, Amount left) {
        return left.covers(needed.getOrDefault(part, Amount.ZERO));
    }

    /** Within this share of what is left, or within more if it has shown that it needs more. Does nothing if there is not that much. */
    public void attempt(Object part, Budget budget, double share, Runnable work) {
        var left = budget.left();
        if (isWorthTrying(part, left)) {
            var allowance = left.times(share).max(needed.getOrDefault(part, Amount.ZERO));
            needed.put(part, allowance.finitePart().times(2));
            if (budget.within(allowance, work)) {
                needed.remove(part);
            }
        }
    }
}
