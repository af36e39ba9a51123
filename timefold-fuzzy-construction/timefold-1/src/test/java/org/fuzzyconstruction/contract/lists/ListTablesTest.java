package org.fuzzyconstruction.contract.lists;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fuzzyconstruction.contract.lists.ErrandRule.CAPACITY;
import static org.fuzzyconstruction.contract.lists.ErrandRule.DEADLINES;
import static org.fuzzyconstruction.contract.lists.ErrandRule.DISTANCE;
import static org.fuzzyconstruction.contract.lists.ErrandRule.FLEET;
import static org.fuzzyconstruction.contract.lists.ErrandRule.PRIZES;
import static org.fuzzyconstruction.contract.lists.ErrandRule.SKILLS;

import ai.timefold.solver.core.api.score.buildin.hardmediumsoft.HardMediumSoftScore;
import java.util.Arrays;
import java.util.Collections;
import java.util.Objects;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.fuzzyconstruction.contract.CountedAnnealing;
import org.fuzzyconstruction.contract.Solvers;
import org.fuzzyconstruction.internal.annealing.move.Move;
import org.fuzzyconstruction.internal.annealing.move.list.Drafts;
import org.fuzzyconstruction.internal.construction.list.ListFirstFit;
import org.fuzzyconstruction.internal.construction.score.FirstFit;
import org.fuzzyconstruction.internal.host.ScoreLevels;
import org.fuzzyconstruction.internal.host.Scorer;
import org.fuzzyconstruction.internal.lists.ListTables;
import org.fuzzyconstruction.internal.lists.Plan;
import org.fuzzyconstruction.internal.lists.learning.ListLearner;
import org.fuzzyconstruction.internal.lists.learning.ListMemory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What probing learns, and the running costs of moves, against a recount. */
class ListTablesTest {
    private record Learnt(Scorer scorer, ListTables tables) {}

    private static Learnt learn(Errands problem) {
        var opened = new CountedAnnealing(problem.config(""), problem, null, false);
        var learner = new ListLearner(opened.decisions.working(), opened.scorer, new ListMemory(), true);
        learner.learn();
        return new Learnt(opened.scorer, learner.tables());
    }

    private static double[] costOf(HardMediumSoftScore score) {
        return new double[] {-score.hardScore(), -score.mediumScore(), -score.softScore()};
    }

    /** Shows each move to the check, with the recounted cost before and after, and takes every second one. */
    private static void walk(Errands problem, long seed, MoveCheck check) {
        var learnt = learn(problem);
        new ListFirstFit(learnt.scorer, learnt.tables, FirstFit.Pace.unhurried()).run();
        var plan = new Plan(learnt.scorer, learnt.tables);
        var random = new SplittableRandom(seed);
        var kinds = new Drafts(plan, new Move(0)).kinds(true, false, random);
        for (int turn = 0; turn < 200; turn++) {
            plan.lists().show();
            double[] before = costOf(problem.recount());
            kinds.get(turn % kinds.size())
                    .propose(
                            move -> {
                                var running = learnt.scorer.score();
                                check.check(plan, running, before, costOf(problem.recount()));
                                if (random.nextBoolean()) {
                                    plan.commit();
                                } else {
                                    plan.undo();
                                }
                            },
                            random);
        }
    }

    private interface MoveCheck {
        void check(Plan plan, ScoreLevels running, double[] before, double[] after);
    }

    @Property(tries = 60, seed = "1", shrinking = ShrinkingMode.OFF)
    void everyMoveKeepsTheRunningScoreAndTheListsRight(@ForAll long seed) {
        var problem = Errands.drawn(seed, 60, 4);

        walk(problem, seed, (plan, running, before, after) -> {
            assertThat(IntStream.range(0, 3)
                            .mapToDouble(level -> -running.at(level))
                            .toArray())
                    .containsExactly(after, within(0.0));
            assertThat(problem.assigned()).doesNotHaveDuplicates();
            assertThat(problem.couriers)
                    .allMatch(courier -> courier.errands().stream().allMatch(courier::accepts));
            assertThat(plan.lists().missing()).isEmpty();
        });
    }

    @Property(tries = 20, seed = "2", shrinking = ShrinkingMode.OFF)
    void tablesGiveWhatEveryMoveCostsWhereAllRulesAddUp(@ForAll long seed, @ForAll boolean isOptional) {
        var problem = Errands.of(
                seed,
                40,
                4,
                isOptional ? Courier.Choosy::new : Courier.Pinnable::new,
                CAPACITY,
                SKILLS,
                FLEET,
                DISTANCE,
                PRIZES);
        problem.couriers.get(1).home = 1;
        problem.couriers.get(2).rate = 2;
        problem.couriers.get(3).capacity += 7;

        walk(
                problem,
                seed,
                (plan, running, before, after) -> assertThat(plan.estimate().loss())
                        .containsExactly(
                                IntStream.range(0, 3)
                                        .mapToDouble(level -> after[level] - before[level])
                                        .toArray(),
                                within(1e-9)));
    }

    @ParameterizedTest
    @EnumSource
    void findsLoadsLimitsAndKindsInStreamsAndCalculatorsAlike(ErrandScores scores) {
        var problem = Errands.of(1, 50, 5, Courier.Pinnable::new, CAPACITY, DISTANCE);
        problem.scores = scores;
        problem.couriers.get(4).capacity += 3;

        var tables = learn(problem).tables;

        assertThat(tables.capacities()).singleElement().satisfies(capacity -> {
            assertThat(capacity.loads())
                    .containsExactly(problem.errands.stream()
                            .mapToDouble(errand -> errand.load)
                            .toArray());
            assertThat(capacity.limits())
                    .containsExactly(problem.couriers.stream()
                            .mapToDouble(courier -> courier.capacity)
                            .toArray());
        });
        assertThat(tables.kinds().kindOf()).containsExactly(0, 0, 0, 0, 1);
        assertThat(tables.hasLegs()).isTrue();
    }

    @Test
    void theNearestByProbingIsMostlyAmongTheTrulyNearest() {
        var problem = Errands.of(2, 200, 5, Courier.Pinnable::new, DISTANCE);

        var nearness = learn(problem).tables.nearness();

        var ranks = problem.errands.stream()
                .map(errand -> {
                    int found = errand.distances[nearness.to(errand.id)[0]];
                    return Arrays.stream(errand.distances)
                            .filter(distance -> distance < found)
                            .count();
                })
                .sorted()
                .toList();
        assertThat(ranks.get(ranks.size() * 9 / 10)).isLessThan(10);
    }

    @Property(tries = 30, seed = "3", shrinking = ShrinkingMode.OFF)
    void findsEachPickupAndItsDelivery(@ForAll long seed, @ForAll boolean isPunishedAlone) {
        var rule = isPunishedAlone ? ErrandRule.PARTNER_ABSENT : ErrandRule.PARTNER_ELSEWHERE;
        var problem = Errands.of(seed, 31, 4, Courier.Pinnable::new, rule, CAPACITY, DISTANCE);
        Collections.shuffle(problem.errands, new Random(seed));

        var ties = learn(problem).tables.ties();

        for (var errand : problem.errands) {
            assertThat(ties.groupOf(problem.errands.indexOf(errand)))
                    .containsExactlyInAnyOrder(Stream.of(errand.pickup, errand, errand.delivery)
                            .filter(Objects::nonNull)
                            .mapToInt(problem.errands::indexOf)
                            .toArray());
        }
    }

    @Property(tries = 10, seed = "4", shrinking = ShrinkingMode.OFF)
    void findsAPickupThatIsValidWithoutItsDelivery(@ForAll long seed) {
        var problem = Errands.of(seed, 30, 4, Courier.Pinnable::new, ErrandRule.PARTNER_ABSENT, CAPACITY, DISTANCE);
        problem.errands.forEach(errand -> errand.delivery = null);
        Collections.shuffle(problem.errands, new Random(seed));

        var ties = learn(problem).tables.ties();

        assertThat(problem.errands)
                .filteredOn(errand -> errand.pickup != null)
                .hasSize(10)
                .allSatisfy(errand -> assertThat(ties.groupOf(problem.errands.indexOf(errand)))
                        .containsExactly(problem.errands.indexOf(errand.pickup), problem.errands.indexOf(errand)));
    }

    @Test
    void aHurriedFirstFitAsksNoMoreThanItIsGranted() {
        var problem = Errands.of(1, 60, 3, Courier.Pinnable::new, ErrandRule.FAIRNESS);
        problem.scores = ErrandScores.EASY;
        var learnt = learn(problem);
        var calculations = new AtomicLong();
        problem.couriers.get(0).onScore = courier -> calculations.incrementAndGet();

        new ListFirstFit(learnt.scorer, learnt.tables, (tries, triesLeft) -> 2).run();

        assertThat(learnt.scorer.lists().missing()).isEmpty();
        assertThat(calculations.get()).isBetween(60L, 3 * 60L);
    }

    @Test
    void aLeastLoadTiesNothingAndTardinessHasNoLegs() {
        var tables =
                learn(Errands.of(4, 30, 4, Courier.Pinnable::new, ErrandRule.LEAST_LOAD, ErrandRule.TARDINESS)).tables;

        assertThat(tables.ties().count()).isZero();
        assertThat(tables.capacities()).isEmpty();
        assertThat(tables.hasLegs()).isFalse();
    }

    @ParameterizedTest
    @EnumSource(names = {"CAPACITY", "DEADLINES", "TARDINESS", "FAIRNESS", "PRIZES"})
    void theFirstFitByTablesIsTimefolds(ErrandRule rule) {
        Supplier<Errands> drawn = () -> Errands.of(
                5,
                120,
                rule == DEADLINES ? 20 : 8,
                rule == PRIZES ? Courier.Choosy::new : Courier.Pinnable::new,
                rule,
                DISTANCE);
        var problem = drawn.get();
        var learnt = learn(problem);

        new ListFirstFit(learnt.scorer, learnt.tables, FirstFit.Pace.unhurried()).run();
        learnt.scorer.lists().show();

        assertThat(problem.lists())
                .isEqualTo(Solvers.solve(problem.config("<constructionHeuristic/>"), drawn.get())
                        .lists());
    }
}
