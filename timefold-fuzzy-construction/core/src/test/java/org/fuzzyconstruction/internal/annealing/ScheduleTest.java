package org.fuzzyconstruction.internal.annealing;

import static org.assertj.core.api.Assertions.assertThat;

import org.fuzzyconstruction.internal.host.ScoreLevels;
import org.junit.jupiter.api.Test;

class ScheduleTest {
    private static final long LIMIT = 100_000;

    /** For a score that never changes: the moves that each level gets, and the longest cycle. */
    private record Spent(long hard, long soft, long longest) {
        static Spent at(long hardScore, boolean comesBack) {
            var score = new ScoreLevels(new Number[] {hardScore, -5L}, 1);
            var schedule = new Schedule(new Clock(LIMIT, moves -> moves), score);
            var byLevel = new long[2];
            long now = 0;
            long longest = 0;
            for (var cycle = schedule.next(score, now); cycle.isPresent(); cycle = schedule.next(score, now)) {
                byLevel[cycle.get().level()] += cycle.get().end() - now;
                longest = Math.max(longest, cycle.get().end() - now);
                now = cycle.get().end();
                schedule.ended(comesBack);
            }
            return new Spent(byLevel[0], byLevel[1], longest);
        }
    }

    @Test
    void aFeasibleSolutionSpendsAllOnItsSoftLevelAndMostInOneCycle() {
        var spent = Spent.at(0, false);
        assertThat(spent.soft()).isEqualTo(LIMIT);
        assertThat(spent.longest()).isGreaterThan(LIMIT * 9 / 10);
    }

    @Test
    void aHardLevelThatIsStuckLeavesTheSoftOneItsShare() {
        var spent = Spent.at(-1, false);
        assertThat(spent.hard() + spent.soft()).isEqualTo(LIMIT);
        assertThat(spent.soft()).isBetween(LIMIT * 4 / 10, LIMIT / 2);
    }

    @Test
    void cyclesThatOnlyComeBackStayShortAndHeatTheHardLevelToo() {
        var spent = Spent.at(0, true);
        assertThat(spent.hard()).isBetween(LIMIT * 4 / 10, LIMIT / 2);
        assertThat(spent.longest()).isLessThan(LIMIT / 4);
    }
}
