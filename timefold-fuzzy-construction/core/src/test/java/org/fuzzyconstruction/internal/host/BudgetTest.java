package org.fuzzyconstruction.internal.host;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import org.junit.jupiter.api.Test;

class BudgetTest {
    private long seconds;
    private boolean isTerminated;
    private final Budget budget = new Budget(
            new Stopwatch(() -> Instant.ofEpochSecond(seconds)),
            () -> isTerminated,
            Amount.ofSeconds(10),
            Budget.Unit.NANOSECONDS);

    private void workForever() {
        while (true) {
            seconds++;
            budget.check();
        }
    }

    @Test
    void aPartThatRunsOutLeavesTheRest() {
        assertThat(budget.within(Amount.ofSeconds(3), this::workForever)).isFalse();
        assertThat(budget.left().seconds()).isEqualTo(7);
        assertThat(budget.within(Amount.ofSeconds(3), () -> seconds++)).isTrue();
    }

    @Test
    void aPartCannotOutlastThePartAroundIt() {
        Runnable greedy = () -> budget.within(Amount.ofSeconds(8), this::workForever);
        assertThat(budget.within(Amount.ofSeconds(2), greedy)).isFalse();
        assertThat(seconds).isEqualTo(2);
    }

    @Test
    void aStopByTheSolverGoesThroughAllParts() {
        Runnable stopped = () -> {
            isTerminated = true;
            budget.check();
        };
        assertThatThrownBy(() -> budget.within(Amount.ofSeconds(2), stopped)).isInstanceOf(Stopped.class);
    }

    @Test
    void aLimitThatMustBeMetWithAnotherIsALeastTime() {
        var both = Limits.ofSeconds(5).and(Limits.NONE);
        assertThat(both.seconds()).isInfinite();
        assertThat(both.leastSeconds()).isEqualTo(5);
        assertThat(Limits.ofSeconds(5).and(Limits.ofSeconds(8)).seconds()).isEqualTo(8);
        assertThat(both.or(Limits.ofSeconds(60)).seconds()).isEqualTo(60);
    }

    @Test
    void patienceGrowsWithTheWorkThatTheLastGainTook() {
        var patience = new Patience(100, 3);
        assertThat(patience.hasRunOut(100)).isTrue();
        patience.noteGain(50);
        assertThat(patience.hasRunOut(199)).isFalse();
        assertThat(patience.hasRunOut(200)).isTrue();
    }
}
