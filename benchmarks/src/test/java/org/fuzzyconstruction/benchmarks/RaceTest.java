package org.fuzzyconstruction.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import ai.timefold.solver.core.api.score.buildin.hardsoft.HardSoftScore;
import java.util.List;
import org.junit.jupiter.api.Test;

class RaceTest {
    private static Race.Point at(double seconds, int hard, int soft) {
        return Race.Point.of(seconds, HardSoftScore.of(hard, soft));
    }

    @Test
    void theChartStepsThroughFeasibleCostsOnALogarithmicScale() {
        var never = new Race(List.of(at(1, -2, -5)));
        var race = new Race(List.of(at(0, -1, -3), at(2, 0, -10_000), at(5, 0, -1)));
        assertThat(never.result()).isEqualTo("2 broken");
        assertThat(race.result()).isEqualTo("1");
        assertThat(new ProgressChart("Cost", Duel.SIDES, 0, 10)
                        .draw(List.of(new ProgressChart.Panel("a<b", List.of(never, race), cost -> (double) cost))))
                .contains("d=\"\"", "d=\"M30 0H75V115H150\"", "a&lt;b");
    }
}
