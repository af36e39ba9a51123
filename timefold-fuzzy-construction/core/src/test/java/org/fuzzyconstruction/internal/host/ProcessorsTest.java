package org.fuzzyconstruction.internal.host;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class ProcessorsTest {
    @Test
    void phasesThatRunAtOnceDivideTheProcessorsAndGetThemBack() {
        int all = Runtime.getRuntime().availableProcessors();
        var shares = new ArrayList<Integer>();
        Processors.runPhase(() -> {
            shares.add(Processors.share());
            Processors.runPhase(() -> shares.add(Processors.share()));
            shares.add(Processors.share());
        });
        assertThat(shares).containsExactly(all, Math.max(1, all / 2), all);
    }

    @Test
    void aWorkerWhoseProcessorIsWantedLeavesItsTasksToTheOthers() {
        var allowed = new AtomicInteger(4);
        try (var workers = new Workers(allowed::get, () -> false)) {
            allowed.set(1);
            assertThat(workers.run(1000, (index, worker) -> worker))
                    .hasSize(1000)
                    .containsOnly(0);
        }
    }
}
