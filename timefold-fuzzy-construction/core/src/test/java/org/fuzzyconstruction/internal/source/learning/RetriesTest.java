package org.fuzzyconstruction.internal.source.learning;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.ArrayList;
import org.fuzzyconstruction.internal.host.Amount;
import org.fuzzyconstruction.internal.host.Budget;
import org.fuzzyconstruction.internal.host.Stopwatch;
import org.junit.jupiter.api.Test;

class RetriesTest {
    private long seconds;

    @Test
    void aPartThatRanOutGetsTwiceAsMuchUntilThatIsMoreThanIsLeft() {
        var watch = new Stopwatch(() -> Instant.ofEpochSecond(seconds));
        var budget = new Budget(watch, () -> false, Amount.ofSeconds(100), Budget.Unit.NANOSECONDS);
        var retries = new Retries();
        var allowances = new ArrayList<Double>();

        for (int round = 0; round < 5; round++) {
            retries.attempt("endless", budget, 0.1, () -> {
                allowances.add(budget.left().seconds());
                seconds += (long) budget.left().seconds();
                budget.check();
            });
        }

        assertThat(allowances).containsExactly(10.0, 20.0, 40.0);
        assertThat(retries.isWorthTrying("another", budget.left())).isTrue();
    }
}
