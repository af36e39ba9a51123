package org.fuzzyconstruction.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fuzzyconstruction.contract.Solvers.annealing;
import static org.fuzzyconstruction.contract.Solvers.fuzzy;
import static org.fuzzyconstruction.contract.Solvers.logOf;
import static org.fuzzyconstruction.contract.Solvers.termination;
import static org.fuzzyconstruction.contract.Watched.PLUGIN;

import ai.timefold.solver.core.api.score.buildin.hardsoft.HardSoftScore;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The plugin's phases hold no number, so the solver's own termination says how long each phase takes. */
class TerminationsTest {
    private static final String BY_SCORE = fuzzy("learning", "off") + annealing("learning", "off");

    private static long annealedMoves(Runnable solve) {
        var matcher = Pattern.compile("Annealing ended.* moves \\((\\d+)").matcher(logOf(solve));
        assertThat(matcher.find()).isTrue();
        return Long.parseLong(matcher.group(1));
    }

    /** Under the lower limit, learning falls in the last round. */
    @ParameterizedTest
    @ValueSource(longs = {4000, 50_000})
    void annealingTakesMostOfTheMovesAndLeavesLocalSearchTheRest(long limit) {
        var run = new Watched(termination("moveCountLimit", limit) + PLUGIN);
        assertThat(annealedMoves(run::solve)).isBetween(limit * 88 / 100, limit * 95 / 100);
        assertThat(run.moves()).isBetween(limit, limit + 100);
    }

    @Test
    void itDoesTheSameWithScoreCalculations() {
        var run = new Watched(termination("scoreCalculationCountLimit", 30_000) + BY_SCORE + "<localSearch/>");
        assertThat(annealedMoves(run::solve)).isBetween(20_000L, 27_000L);
        assertThat(run.calculations).isBetween(30_000L, 30_100L);
    }

    @Test
    void aLimitOfItsOwnPhaseIsAllItsOwn() {
        String limited = Solvers.until(termination("moveCountLimit", 50_000), annealing());
        assertThat(annealedMoves(new Watched(fuzzy() + limited + Solvers.LOCAL_SEARCH)::solve))
                .isBetween(48_000L, 50_000L);
    }

    @Test
    void ofTwoLimitsThatMustBothBeMetItPlansForTheLater() {
        String both = "<termination><terminationCompositionStyle>AND</terminationCompositionStyle>%s%s</termination>"
                .formatted(termination("moveCountLimit", 5000), termination("moveCountLimit", 50_000));
        assertThat(annealedMoves(new Watched(both + PLUGIN)::solve)).isBetween(44_000L, 46_000L);
    }

    @Test
    void aReachedBestScoreEndsTheSolve() {
        var firstFit = new Watched(fuzzy()).solve().score;
        var run = new Watched(
                ("<termination><bestScoreLimit>%s</bestScoreLimit><moveCountLimit>100000000</moveCountLimit>"
                                        + "</termination>")
                                .formatted(firstFit.add(HardSoftScore.ofSoft(10)))
                        + PLUGIN);
        assertThat(run.solve().score).isGreaterThan(firstFit);
        assertThat(run.moves()).isLessThan(100_000);
    }

    @Test
    void withNoTerminationItEndsWhenItNoLongerGains() {
        assertThat(annealedMoves(() -> new Watched(fuzzy() + annealing()).solve(6, 4)))
                .isLessThan(10_000_000);
    }

    @Test
    void itHandsOverEarlyWhenItIsNotGaining() {
        var run = new Watched(
                termination("moveCountLimit", 1_000_000_000) + fuzzy() + annealing() + Solvers.LOCAL_SEARCH);
        assertThat(annealedMoves(() -> run.solve(6, 4))).isBetween(100_000L, 1_000_000L);
    }

    /** Each calculation is slow, so that annealing would not give up by itself within the limit. */
    @ParameterizedTest
    @ValueSource(strings = {"", "<moveCountLimit>1000000000</moveCountLimit>"})
    void underAnUnimprovedLimitLocalSearchStillGetsItsTime(String count) {
        var run =
                new Watched("<termination><unimprovedSecondsSpentLimit>1</unimprovedSecondsSpentLimit>%s</termination>"
                                .formatted(count)
                        + BY_SCORE
                        + Solvers.LOCAL_SEARCH
                                .replace("moveCountLimit", "stepCountLimit")
                                .replace("200", "1"));
        run.onCalculation = number -> run.clock.pass(100_000);
        assertThat(annealedMoves(() -> run.solve(3, 3))).isPositive().isLessThan(run.moves());
        assertThat(run.clock.seconds()).isLessThan(1);
    }

    @ParameterizedTest
    @ValueSource(ints = {12_000, 40_000, 90_000})
    void aStopGivesAboutWhatAThirdOfTheRunWouldIfItWerePlanned(int calculations) {
        var planned = HardSoftScore.ZERO;
        var stopped = HardSoftScore.ZERO;
        // One seed differs from the next by more than the margin.
        for (int seed = 0; seed < 5; seed++) {
            String xml = "<randomSeed>%d</randomSeed>%%s%s".formatted(seed, BY_SCORE);
            planned =
                    planned.add(new Watched(xml.formatted(termination("scoreCalculationCountLimit", calculations / 3)))
                            .solve()
                            .score);
            var run = new Watched(xml.formatted(termination("moveCountLimit", 1_000_000_000)));
            run.stopAt(calculations);
            stopped = stopped.add(run.solve().score);
        }
        assertThat(stopped).isGreaterThan(planned.multiply(1.1));
    }

    @Test
    void listenersHearOfTheFirstFitAndOfEachCycleThatGains() {
        var run = new Watched(termination("moveCountLimit", 100_000) + BY_SCORE + "<localSearch/>");
        run.solve();
        var ofAnnealing =
                run.events.stream().filter(event -> event.phase() == 1).toList();
        assertThat(ofAnnealing)
                .hasSizeGreaterThan(2)
                .extracting(Watched.Event::score)
                .isSorted();
        assertThat(ofAnnealing.get(0).calculations() - run.events.get(0).calculations())
                .isLessThan(1100);
    }

    @ParameterizedTest
    @CsvSource({"moveCountLimit, 30000", "scoreCalculationCountLimit, 20000", "stepCountLimit, 20"})
    void underALimitByCountTheSolversSeedFixesTheResultHoweverSlowTheMachine(String kind, int limit) {
        String xml = termination(kind, limit) + PLUGIN;
        var slow = new Watched(xml);
        slow.onCalculation = number -> slow.clock.pass(number % 500 == 0 ? 10_000_000 : 0);
        assertThat(Watched.slots(slow.solve()))
                .isEqualTo(Watched.slots(new Watched(xml).solve()))
                .isNotEqualTo(Watched.slots(new Watched("<randomSeed>7</randomSeed>" + xml).solve()));
    }

    @Test
    void constructionGivesWayWhileTheSearchCanStillUseTheRest() {
        var alone = new Watched(fuzzy("learning", "off"));
        alone.solve(60, 3);
        long limit = alone.calculations / 2;
        var run = new Watched(termination("scoreCalculationCountLimit", limit) + BY_SCORE + "<localSearch/>");
        assertThat(logOf(() -> run.solve(60, 3))).contains("gave way").doesNotContain("WARN");
        assertThat(run.moves()).isGreaterThan(limit / 2);
    }

    @ParameterizedTest
    @ValueSource(ints = {20, 150, 200, 400, 1000, 3000})
    void afterAStopNoClashGoesUnreported(int calculations) {
        var run = new Watched(fuzzy("learning", "off"));
        run.stopAt(calculations);
        assertThat(logOf(() -> run.solve(60, 3)))
                .contains("stopped early")
                .doesNotContain("unplaced (0)", "score (0hard");
    }

    @Test
    void theLogDoesNotCallEntitiesUnplacedForWantOfALook() {
        var run = new Watched(fuzzy("learning", "off"));
        run.stopAt(400);
        assertThat(logOf(() -> run.solve(60, 3))).contains("placed (unknown), unplaced (unknown)");
    }

    /** Three slots cannot part four tasks that are all linked. */
    @Test
    void withTimeToLookTheLogCountsOnlyTheEntitiesThatBreakARule() {
        var problem = Colours.edgeless(30, 3);
        IntStream.range(0, 4).forEach(a -> IntStream.range(0, a).forEach(b -> problem.connect(a, b)));
        assertThat(logOf(() -> Solvers.solve(Colours.config(fuzzy()), problem))).contains("placed (29), unplaced (1)");
    }

    /** Half of an odd count leaves half a calculation over. */
    @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    @ParameterizedTest
    @ValueSource(ints = {3000, 3001, 3002, 3003, 5000, 5001})
    void aRepairEndsWithItsShareOfACount(int limit) {
        // No pass can see this rule, and nothing can meet it.
        var plan = Tasks.of(5, 3, tasks -> HardSoftScore.ofHard(tasks.size() < 5 ? 0 : -1));
        Solvers.solve(
                Tasks.config(
                        termination("scoreCalculationCountLimit", limit) + fuzzy("learning", "off") + "<localSearch/>"),
                plan);
        assertThat(plan.calculations.get()).isBetween(limit / 2L, limit + 100L);
    }
}
