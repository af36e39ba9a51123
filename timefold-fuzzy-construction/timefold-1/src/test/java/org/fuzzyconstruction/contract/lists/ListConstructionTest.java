package org.fuzzyconstruction.contract.lists;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fuzzyconstruction.contract.Solvers.fuzzy;
import static org.fuzzyconstruction.contract.lists.ErrandRule.CAPACITY;
import static org.fuzzyconstruction.contract.lists.ErrandRule.DISTANCE;

import ai.timefold.solver.core.config.phase.custom.CustomPhaseConfig;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.fuzzyconstruction.ConstructionReport;
import org.fuzzyconstruction.Criterion;
import org.fuzzyconstruction.FuzzyConstructionPhaseCommand;
import org.fuzzyconstruction.contract.Solvers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The paper's method on lists. */
class ListConstructionTest {
    /** Each courier's errands fill it exactly, and come in no useful order. */
    private static Errands tight(long seed, ErrandRule... more) {
        var problem = Errands.of(
                seed,
                36,
                12,
                Courier.Pinnable::new,
                Stream.concat(Stream.of(CAPACITY, DISTANCE), Stream.of(more)).toArray(ErrandRule[]::new));
        for (var courier : problem.couriers) {
            var own = problem.errands.subList(3 * courier.id, 3 * courier.id + 3);
            courier.capacity = 20;
            own.get(2).load = courier.capacity - own.get(0).load - own.get(1).load;
        }
        Collections.shuffle(problem.errands, new Random(1));
        return problem;
    }

    private record Outcome(Errands solved, ConstructionReport report) {}

    private static Outcome construct(Errands problem, Consumer<FuzzyConstructionPhaseCommand<Errands>> settings) {
        var command = new FuzzyConstructionPhaseCommand<Errands>();
        var report = new AtomicReference<ConstructionReport>();
        command.setListener(report::set);
        command.setRandomSeed(1);
        settings.accept(command);
        var solved = Solvers.solveAsserted(
                problem.config("").withPhases(new CustomPhaseConfig().withCustomPhaseCommandList(List.of(command))),
                problem);
        return new Outcome(solved, report.get());
    }

    @Test
    void reschedulingFillsListsThatAFirstFitOverloads() {
        var overloaded = LongStream.range(0, 20)
                .filter(seed -> !Solvers.solve(tight(seed).config("<constructionHeuristic/>"), tight(seed))
                        .score
                        .isFeasible());

        var outcomes = overloaded
                .mapToObj(seed -> construct(tight(seed), command -> command.setFallback("none")))
                .toList();

        var filled = outcomes.stream()
                .filter(outcome -> outcome.solved.score.isFeasible())
                .map(Outcome::report)
                .toList();
        assertThat(filled)
                .hasSizeGreaterThan(outcomes.size() / 2)
                .allMatch(report -> report.placed() == 36)
                .anyMatch(report -> report.skipped() > 0 && report.reschedulingIterations() > 0);
    }

    @ParameterizedTest
    @EnumSource(names = {"PARTNER_ABSENT", "PARTNER_ELSEWHERE"})
    void tiedElementsArePlacedAsOne(ErrandRule rule) {
        assertThat(construct(tight(7, rule), command -> command.setFallback("none"))
                        .solved
                        .score
                        .isFeasible())
                .isTrue();
    }

    @Test
    void theReportNamesTheElementThatFitsNowhere() {
        var problem = Errands.of(1, 12, 3, Courier.Pinnable::new, CAPACITY, DISTANCE);
        problem.couriers.forEach(courier -> courier.capacity = 50);
        problem.errands.get(5).load = 51;

        var outcome = construct(problem, command -> {});

        assertThat(outcome.solved.score.hardScore()).isEqualTo(-1);
        assertThat(outcome.report.unplacedEntities()).containsExactly(problem.errands.get(5));
        assertThat(outcome.report.placed()).isEqualTo(11);
    }

    @Test
    void theReportOfAKeptFirstFitCountsTheOptionalElementsThatHadNoRoom() {
        var problem = Errands.of(1, 6, 1, Courier.Choosy::new, CAPACITY, ErrandRule.PRIZES);
        problem.couriers.get(0).capacity = 2;
        problem.errands.forEach(errand -> {
            errand.load = 1;
            errand.prize = 100 - errand.id;
        });

        var outcome = construct(problem, command -> {});

        assertThat(outcome.report.unplacedEntities()).containsExactlyElementsOf(problem.errands.subList(2, 6));
    }

    @Test
    void anOptionalElementStaysOutUnlessItPays() {
        var problem = Errands.of(1, 12, 2, Courier.Choosy::new, DISTANCE, ErrandRule.PRIZES);
        problem.errands.forEach(errand -> errand.prize = errand.id % 2 == 0 ? 1000 : -1000);

        assertThat(construct(problem, command -> {}).solved.assigned())
                .extracting(errand -> errand.id)
                .containsExactlyInAnyOrder(0, 2, 4, 6, 8, 10);
    }

    public static class Lateness implements Criterion<Errands, Errand> {
        @Override
        public double measure(Errands solution, Errand errand) {
            return errand.id;
        }
    }

    /** Each courier has room for one errand, so the first errand gets the cheapest. */
    @Test
    void aCriterionOfYourOwnChoosesWhichElementGoesFirst() {
        var problem = Errands.of(1, 6, 6, Courier.Pinnable::new, CAPACITY, DISTANCE);
        problem.errands.forEach(errand -> errand.load = 1);
        problem.couriers.forEach(courier -> {
            courier.capacity = 1;
            courier.rate = 1 + courier.id;
        });

        var solved = Solvers.solveAsserted(
                problem.config(fuzzy("ordering", Lateness.class.getName(), "fallback", "none")), problem);

        assertThat(solved.lists()).flatMap(list -> list).containsExactly(5, 4, 3, 2, 1, 0);
    }

    @Test
    void theLogSaysWhatWasLearntOrWhyNot() {
        assertThat(Solvers.logOf(() -> Solvers.solve(tight(7).config(fuzzy()), tight(7))))
                .contains(
                        "variable (errands)",
                        "the lists have legs, capacities (1), kinds (1) and groups of tied elements (0)");
        assertThat(Solvers.logOf(() -> Solvers.solve(tight(7).config(fuzzy("learning", "off")), tight(7))))
                .contains("nothing was learnt of the lists, because learning is off");
    }
}
