package org.fuzzyconstruction.internal.construction.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.InstantSource;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import org.fuzzyconstruction.internal.Problem;
import org.fuzzyconstruction.internal.Problems;
import org.fuzzyconstruction.internal.construction.ordering.Ordering;
import org.fuzzyconstruction.internal.host.Stopwatch;
import org.fuzzyconstruction.internal.host.Workers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class SearchTest {
    private static Stopwatch stopped() {
        return new Stopwatch(InstantSource.fixed(Instant.EPOCH));
    }

    @Test
    void aSearchWhoseTimeIsUpGivesUpAHopelessProblemSoon() {
        var triangle = Problems.ofEdges(3, 2, 0, 1, 1, 2, 0, 2);
        try (var workers = new Workers(() -> 1, () -> false)) {
            var trials = new Trials(workers, triangle.setup(), new SearchLimits(Long.MAX_VALUE, 0), stopped(), 0);
            var construction =
                    Search.ADAPTIVE.run(Problems.ordering("SD+LE"), trials).construction();
            assertThat(construction.unplaced()).isOne();
            assertThat(construction.iterations()).isEqualTo(triangle.board().leastPatience());
        }
    }

    @Test
    void aSearchEndsAtACostOfZero() {
        var pair = Problems.ofEdges(2, 9, 0, 1);
        try (var workers = new Workers(() -> 1, () -> false)) {
            var trials =
                    new Trials(workers, pair.setup(), new SearchLimits(1000, Double.POSITIVE_INFINITY), stopped(), 0);
            assertThat(Search.ADAPTIVE
                            .run(Problems.ordering("SD+LE"), trials)
                            .construction()
                            .cost())
                    .containsExactly(0);
            assertThat(trials.passes()).isOne();
        }
    }

    private static final Problem PROBLEM = Problems.random(new Random(1), 70, 9, 0.3);
    private static final Ordering SD_LE = Problems.ordering("SD+LE");

    private record Run(Winner winner, long passes) {
        int[] slots() {
            return winner.construction().placement().slots();
        }
    }

    private static Run run(Search search, long passLimit, int threads, BooleanSupplier isTerminated) {
        return run(PROBLEM, search, new SearchLimits(passLimit, Double.POSITIVE_INFINITY), threads, isTerminated);
    }

    private static Run run(
            Problem problem, Search search, SearchLimits budget, int threads, BooleanSupplier isTerminated) {
        try (var workers = new Workers(() -> threads, isTerminated)) {

            var trials = new Trials(workers, problem.setup(), budget, stopped(), 7);
            return new Run(search.run(SD_LE, trials), trials.passes());
        }
    }

    @ParameterizedTest
    @CsvSource({"GRID, 200", "ADAPTIVE, 1", "ADAPTIVE, 2", "ADAPTIVE, 37", "ADAPTIVE, 3000"})
    void seedAndPassLimitFixTheResultForAnyThreadCount(Search search, long passLimit) {
        var alone = run(search, passLimit, 1, () -> false);
        assertThat(alone.passes()).isEqualTo(passLimit);
        assertThat(run(search, passLimit, 2, () -> false).slots()).isEqualTo(alone.slots());
        assertThat(run(search, passLimit, 5, () -> false).slots()).isEqualTo(alone.slots());
    }

    @Test
    void aLimitOnIterationsEndsTheSearchAlikeForAnyThreadCount() {
        var tight = Problems.random(new Random(1), 70, 5, 0.3);
        var budget = new SearchLimits(3000, Double.POSITIVE_INFINITY, 20_000);
        var alone = run(tight, Search.ADAPTIVE, budget, 1, () -> false);
        assertThat(alone.passes()).isLessThan(3000);
        assertThat(run(tight, Search.ADAPTIVE, budget, 3, () -> false).slots()).isEqualTo(alone.slots());
    }

    @Test
    void theGridsWinnerGivesTheSameResultWithoutASearch() {
        var grid = run(Search.GRID, Long.MAX_VALUE, 2, () -> false);
        assertThat(grid.passes()).isEqualTo(11 * 11 * 11);
        var pasted = SD_LE.withCutPoints(
                Ordering.parseCutPoints(grid.winner().ordering().cutPointsText()));
        assertThat(Problems.construct(PROBLEM, pasted, 7).placement().slots()).isEqualTo(grid.slots());
    }

    @ParameterizedTest
    @EnumSource(names = {"GRID", "ADAPTIVE"})
    void beatsASinglePass(Search search) {
        var searched = run(search, 500, 2, () -> false);
        Problems.assertValid(PROBLEM, searched.slots());
        assertThat(searched.winner().construction().beats(Problems.construct(PROBLEM, SD_LE, 7)))
                .isTrue();
    }

    @Test
    void anEndlessSearchStopsOnTerminationWithItsBestSoFar() {
        var asked = new AtomicInteger();
        var stopped = run(Search.ADAPTIVE, Long.MAX_VALUE, 2, () -> asked.incrementAndGet() > 2000);
        assertThat(stopped.passes()).isGreaterThan(1);
        assertThat(Problems.construct(PROBLEM, SD_LE, 7).beats(stopped.winner().construction()))
                .isFalse();
    }

    @Test
    void aSearchWithNoLimitOnItsPassesGoesAsOneWithAVastLimit() {
        var askedWithNone = new AtomicInteger();
        var askedWithVast = new AtomicInteger();

        var withNone = run(Search.ADAPTIVE, Long.MAX_VALUE, 1, () -> askedWithNone.incrementAndGet() > 20_000);
        var withVast = run(Search.ADAPTIVE, Integer.MAX_VALUE, 1, () -> askedWithVast.incrementAndGet() > 20_000);

        assertThat(withNone.slots()).isEqualTo(withVast.slots());
    }
}
