package org.fuzzyconstruction.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fuzzyconstruction.contract.Solvers.fuzzy;
import static org.fuzzyconstruction.contract.Solvers.logOf;
import static org.fuzzyconstruction.contract.Solvers.termination;
import static org.fuzzyconstruction.contract.Watched.PLUGIN;

import java.util.concurrent.atomic.AtomicReference;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The plugin's phases under limits by time, on a clock that goes by the work done. */
class TimeSharingTest {
    private static final long MILLISECOND = 1_000_000;

    private static String limit(double seconds) {
        return termination("millisecondsSpentLimit", Math.round(1000 * seconds));
    }

    private static double annealedSeconds(String log) {
        var matcher =
                Pattern.compile("Annealing ended.* time spent \\((\\d+) ms").matcher(log);
        assertThat(matcher.find()).as(log).isTrue();
        return Long.parseLong(matcher.group(1)) / 1e3;
    }

    private record Solved(Visits plan, String log) {
        static Solved of(Visits problem, String xml) {
            var plan = new AtomicReference<Visits>();
            String log = logOf(() -> plan.set(problem.solve(xml)));
            return new Solved(plan.get(), log);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.5, 3})
    void everyPhaseGetsTimeAndTheResultBeatsTheDefaultPhases(double seconds) {
        var run = new Watched(limit(seconds) + PLUGIN);
        var byDefault = new Watched(limit(seconds)).solve().score;
        String log = logOf(() -> assertThat(run.solve().score).isGreaterThan(byDefault));
        assertThat(annealedSeconds(log)).isBetween(0.5 * seconds, 0.9 * seconds);
        assertThat(run.clock.seconds()).isBetween(seconds, 1.02 * seconds);
    }

    @Test
    void aLeastTimeIsNoDeadline() {
        String leastTime =
                "<termination><terminationCompositionStyle>AND</terminationCompositionStyle>%s%s</termination>"
                        .formatted(limit(0.01), termination("bestScoreFeasible", true));
        var problem = Colours.planted(7, 40, 5, 0.35);
        assertThat(Solvers.solve(Colours.config("<constructionHeuristic/>"), problem)
                        .score
                        .isFeasible())
                .isFalse();
        assertThat(Solvers.solve(Colours.config(leastTime + fuzzy() + Solvers.LOCAL_SEARCH), problem)
                        .score
                        .isFeasible())
                .isTrue();
    }

    /** The first calculations are ten times as slow as the later ones, as in a JVM that has just started. */
    private static Watched warmingUp(String xml) {
        var run = new Watched(xml);
        run.onCalculation = number -> run.clock.pass(run.clock.seconds() < 0.3 ? MILLISECOND / 2 : 0);
        return run;
    }

    @Test
    void aFirstFitThatEndsInTimeIsNotGivenUpForItsSlowStart() {
        var alone = warmingUp(limit(100) + fuzzy("learning", "off"));
        var firstFit = alone.solve(400, 40).score;
        var run = warmingUp(limit(1.1 * alone.clock.seconds()) + PLUGIN);
        assertThat(logOf(() -> assertThat(run.solve(400, 40).score).isGreaterThanOrEqualTo(firstFit)))
                .doesNotContain("only some values", "stopped early");
    }

    @Test
    void aFirstFitThatCannotEndInTimeStillPlacesAllAndLeavesTimeToSearch() {
        var run = new Watched(limit(1) + PLUGIN);
        String log = logOf(() -> {
            var solved = run.solve(300, 300);
            assertThat(Watched.slots(solved)).doesNotContainNull();
            assertThat(solved.score.isFeasible()).isTrue();
        });
        assertThat(log).contains("only some values");
        assertThat(annealedSeconds(log)).isGreaterThan(0.2);
        assertThat(run.clock.seconds()).isLessThan(1.02);
    }

    @Test
    void learningLetsAFirstFitEndThatWouldNot() {
        var delays = new Visits.Delays();
        delays.ofWish = MILLISECOND / 5;
        var firstFit = Visits.of(200, 20, 40, delays).solve("<constructionHeuristic/>");
        var solved = Solved.of(Visits.of(200, 20, 40, delays), limit(firstFit.seconds() / 2) + PLUGIN);
        assertThat(solved.log).contains("3 of 3 constraints").doesNotContain("only some values", "stopped early");
        assertThat(solved.plan.score).isGreaterThanOrEqualTo(firstFit.score);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1.1, 1.5, 2.5})
    void learningThatFailsTakesOnlyWhatTheFirstFitCanSpare(double firstFits) {
        var delays = new Visits.Delays();
        delays.ofWish = MILLISECOND;
        var firstFit = Visits.of(100, 50, 2, delays).solve(fuzzy("learning", "off"));
        var solved = Solved.of(Visits.of(100, 50, 2, delays), limit(firstFits * firstFit.seconds()) + PLUGIN);
        assertThat(solved.log).doesNotContain("only some values", "stopped early");
        assertThat(solved.plan.score).isGreaterThanOrEqualTo(firstFit.score);
    }

    @Test
    void aProblemTooLargeToLearnStillGainsMoreThanTheDefaultInHalfTheTime() {
        var delays = new Visits.Delays();
        delays.ofWish = MILLISECOND;
        delays.ofGap = MILLISECOND / 10;
        var inHalfTheTime = Visits.of(400, 200, 2, delays).assigned().solve(limit(5)).score;
        var solved = Solved.of(Visits.of(400, 200, 2, delays).assigned(), limit(10) + PLUGIN);
        assertThat(solved.log).doesNotContain("3 of 3 constraints");
        assertThat(solved.plan.score).isGreaterThan(inHalfTheTime);
        assertThat(solved.plan.seconds()).isLessThan(11);
    }

    @Test
    void aConstraintThatIsSlowToLearnStarvesNeitherTheOthersNorTheSearch() {
        var delays = new Visits.Delays();
        delays.ofGap = MILLISECOND / 5;
        var start = Visits.of(60, 60, 2, delays).assigned().solve(fuzzy()).score;
        var solved = Solved.of(Visits.of(60, 60, 2, delays).assigned(), limit(4) + PLUGIN);
        assertThat(solved.log).contains("2 of 3 constraints");
        assertThat(solved.plan.score.softScore()).isGreaterThan(start.softScore() / 4);
    }

    /** Timefold's own unimproved limit does not go by this clock, so the time at which construction ends is the witness. */
    @Test
    void constructionThatGainsNothingLeavesHalfOfAnUnimprovedLimit() {
        var delays = new Visits.Delays();
        delays.ofWish = MILLISECOND / 2;
        var overbooked = Visits.of(60, 10, 5, delays).solve(fuzzy());
        assertThat(overbooked.seconds()).isGreaterThan(1);

        var solved =
                overbooked.solve(termination("unimprovedMillisecondsSpentLimit", 800) + fuzzy() + Solvers.NO_SEARCH);
        assertThat(solved.seconds()).isBetween(0.4, 0.7);
    }

    @Test
    void constructionUsesAllOfItsOwnLimitWhereTheSolverHasPlenty() {
        var delays = new Visits.Delays();
        delays.ofWish = MILLISECOND / 2;
        String construction = Solvers.until(limit(5), fuzzy("learning", "off"));

        assertThat(Visits.of(60, 10, 5, delays)
                        .solve(limit(60) + construction + Solvers.NO_SEARCH)
                        .seconds())
                .isBetween(5.0, 5.5);
    }
}
