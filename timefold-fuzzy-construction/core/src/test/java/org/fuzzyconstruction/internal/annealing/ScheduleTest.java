package org.fuzzyconstruction.internal.annealing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.function.LongFunction;
import org.fuzzyconstruction.internal.host.ScoreLevels;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScheduleTest {
    private static final long LIMIT = 100_000;

    /** For a score that never changes: the moves that each level gets, and the longest cycle. */
    private record Spent(long hard, long soft, long longest) {
        static Spent at(long hardScore, boolean isThorough, boolean comesBack) {
            var score = new ScoreLevels(new Number[] {hardScore, -5L}, 1);
            var schedule =
                    new Schedule(LIMIT, Schedule.firstEnd(1000, LIMIT), score, level -> false, 0, () -> Long.MAX_VALUE);
            var byLevel = new long[2];
            long now = 0;
            long longest = 0;
            for (var cycle = schedule.next(score, now); cycle.isPresent(); cycle = schedule.next(score, now)) {
                byLevel[cycle.get().level()] += cycle.get().end() - now;
                longest = Math.max(longest, cycle.get().end() - now);
                now = cycle.get().end();
                schedule.ended(isThorough, comesBack);
            }
            return new Spent(byLevel[0], byLevel[1], longest);
        }
    }

    @Test
    void aFeasibleSolutionSpendsAllOnItsSoftLevelAndMostInOneCycle() {
        var spent = Spent.at(0, true, false);
        assertThat(spent.soft()).isEqualTo(LIMIT);
        assertThat(spent.longest()).isGreaterThan(LIMIT * 3 / 4);
    }

    /** Of one level, whose score rises with each of the first so many. */
    private static List<Cycle> cycles(long limit, long invested, long longestRound, int gains) {
        LongFunction<ScoreLevels> score = ended -> new ScoreLevels(new Number[] {Math.min(ended, gains) - 100}, 0);
        var schedule = new Schedule(
                limit, Schedule.firstEnd(1000, limit), score.apply(0), level -> false, invested, () -> longestRound);
        var cycles = new ArrayList<Cycle>();
        for (var cycle = schedule.next(score.apply(0), 0);
                cycle.isPresent();
                cycle = schedule.next(score.apply(cycles.size()), cycle.get().end())) {
            cycles.add(cycle.get());
        }
        return cycles;
    }

    @Test
    void theFirstCycleIsShortHoweverLongTheLimit() {
        assertThat(cycles(Long.MAX_VALUE, 0, Long.MAX_VALUE, 0).get(0).end()).isBetween(200L, 1000L);
    }

    @Test
    void underAnUnimprovedLimitItEndsWithTheFirstLongestRoundThatGainsNothing() {
        assertThat(cycles(125_000, 0, 10_000, 4))
                .extracting(Cycle::end)
                .containsExactly(1000L, 5000L, 15_000L, 25_000L, 35_000L);
    }

    @Test
    void afterAProblemChangeOnlyACycleLongerThanAllBeforeItStartsHot() {
        assertThat(cycles(125_000, 30_000, Long.MAX_VALUE, 0))
                .extracting(cycle -> cycle.heat() == 1)
                .containsExactly(false, false, false, true);
    }

    @Test
    void aHardLevelThatIsStuckLeavesTheSoftOneItsShare() {
        var spent = Spent.at(-1, true, false);
        assertThat(spent.hard() + spent.soft()).isEqualTo(LIMIT);
        assertThat(spent.soft()).isBetween(LIMIT * 4 / 10, LIMIT / 2);
    }

    @Test
    void aHardLevelIsNotStuckBeforeEveryValueCouldBeTried() {
        assertThat(Spent.at(-1, false, false).hard()).isGreaterThan(LIMIT * 8 / 10);
    }

    @ParameterizedTest
    @CsvSource({"true, false", "false, true"})
    void theSoftLevelLosesItsSayOnlyOnceTheHardOneHasResistedAThoroughCycle(boolean wasThorough, boolean heedsSofter) {
        var score = new ScoreLevels(new Number[] {-1L, -5L}, 1);
        var schedule = new Schedule(LIMIT, 1000, score, level -> false, 0, () -> Long.MAX_VALUE);
        var first = schedule.next(score, 0).orElseThrow();
        schedule.ended(wasThorough, false);
        var second = schedule.next(score, 1000).orElseThrow();

        assertThat(List.of(first, second)).extracting(Cycle::level).containsOnly(0);
        assertThat(List.of(first, second)).extracting(Cycle::heedsSofter).containsExactly(true, heedsSofter);
    }

    @Test
    void aSoftLevelWithNothingToGainLeavesTheHardOneTheWholeRound() {
        var score = new ScoreLevels(new Number[] {-1L, 0L}, 1);
        var schedule = new Schedule(LIMIT, 1000, score, level -> false, 0, () -> Long.MAX_VALUE);

        assertThat(schedule.next(score, 0).orElseThrow().end()).isEqualTo(1000);
    }

    @Test
    void cyclesThatOnlyComeBackStayShortAndHeatTheHardLevelToo() {
        var spent = Spent.at(0, true, true);
        assertThat(spent.hard()).isBetween(LIMIT * 4 / 10, LIMIT / 2);
        assertThat(spent.longest()).isLessThan(LIMIT / 4);
    }

    @ParameterizedTest
    @CsvSource({"0, false, 2, false", "0, true, 1, false", "-3, false, 1, true", "-3, true, 1, false"})
    void zeroSettlesAMediumLevelOnlyIfItHasNoRewards(
            long medium, boolean hasRewards, int firstLevel, boolean endsAtZero) {
        var score = new ScoreLevels(new Number[] {0L, medium, -5L}, 1);

        var first = new Schedule(LIMIT, 1000, score, level -> hasRewards, 0, () -> Long.MAX_VALUE)
                .next(score, 0)
                .orElseThrow();

        assertThat(first.level()).isEqualTo(firstLevel);
        assertThat(first.endsOnceSettled()).isEqualTo(endsAtZero);
    }
}
