package org.fuzzyconstruction.contract;

import static org.assertj.core.api.Assertions.assertThat;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.solution.PlanningEntityCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningScore;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.domain.variable.PlanningVariable;
import ai.timefold.solver.core.api.score.buildin.hardmediumsoft.HardMediumSoftScore;
import ai.timefold.solver.core.api.score.calculator.EasyScoreCalculator;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Five guests who may stay unassigned, and three chairs. */
class OverConstrainedTest {
    @PlanningEntity
    public static class Guest {
        @PlanningVariable(allowsUnassigned = true)
        public Integer chair;
    }

    @PlanningSolution
    public static class Party {
        @ValueRangeProvider
        public List<Integer> chairs = List.of(1, 2, 3);

        @PlanningEntityCollectionProperty
        public List<Guest> guests =
                new ArrayList<>(Stream.generate(Guest::new).limit(5).toList());

        @PlanningScore
        public HardMediumSoftScore score;

        public HardMediumSoftScore standingPenalty;

        List<Integer> takenChairs() {
            return guests.stream()
                    .map(guest -> guest.chair)
                    .filter(Objects::nonNull)
                    .toList();
        }
    }

    public static class Calculator implements EasyScoreCalculator<Party, HardMediumSoftScore> {
        @Override
        public HardMediumSoftScore calculateScore(Party party) {
            var taken = party.takenChairs();
            return HardMediumSoftScore.ofHard(Set.copyOf(taken).size() - taken.size())
                    .subtract(party.standingPenalty.multiply(party.guests.size() - taken.size()));
        }
    }

    private static Party solve(HardMediumSoftScore standingPenalty) {
        var party = new Party();
        party.standingPenalty = standingPenalty;
        var config = Solvers.config(Solvers.fuzzy())
                .withSolutionClass(Party.class)
                .withEntityClasses(Guest.class)
                .withEasyScoreCalculatorClass(Calculator.class);
        return Solvers.solveAsserted(config, party);
    }

    @ParameterizedTest
    @ValueSource(strings = {"0hard/1medium/0soft", "1hard/0medium/0soft"})
    void leavesOutWhatCannotFit(String standingPenalty) {
        String log = Solvers.logOf(() -> assertThat(
                        solve(HardMediumSoftScore.parseScore(standingPenalty)).takenChairs())
                .containsExactlyInAnyOrder(1, 2, 3));
        assertThat(log).contains("placed (3), unplaced (2)", "size from degree").doesNotContain("discard");
    }

    @Test
    void warnsThatTimefoldWillDiscardAResultThatGainsNothing() {
        assertThat(Solvers.logOf(
                        () -> assertThat(solve(HardMediumSoftScore.ZERO).takenChairs())
                                .isEmpty()))
                .contains("WARN", "Timefold will discard");
    }
}
