package org.fuzzyconstruction.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fuzzyconstruction.contract.Solvers.fuzzy;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.solution.PlanningEntityCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningScore;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.domain.variable.PlanningVariable;
import ai.timefold.solver.core.api.score.buildin.hardmediumsoft.HardMediumSoftScore;
import ai.timefold.solver.core.api.score.calculator.EasyScoreCalculator;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import org.fuzzyconstruction.ConflictModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Talks must have a slot, and may go without a room. Slot 1 is closed to all, and later slots are nicer. */
class OptionalVariableTest {
    @PlanningEntity
    public static class Talk {
        public int audience;

        @PlanningVariable(valueRangeProviderRefs = "slots")
        public Integer slot;

        @PlanningVariable(valueRangeProviderRefs = "rooms", allowsUnassigned = true)
        public String room;
    }

    @PlanningSolution
    public static class Conference {
        @ValueRangeProvider(id = "slots")
        public List<Integer> slots = List.of(1, 2, 3);

        @ValueRangeProvider(id = "rooms")
        public List<String> rooms = List.of("Hall");

        @PlanningEntityCollectionProperty
        public List<Talk> talks = new ArrayList<>();

        @PlanningScore
        public HardMediumSoftScore score;
    }

    public static class Calculator implements EasyScoreCalculator<Conference, HardMediumSoftScore> {
        @Override
        public HardMediumSoftScore calculateScore(Conference conference) {
            var score = HardMediumSoftScore.ZERO;
            var taken = new HashSet<String>();
            for (var talk : conference.talks) {
                int slot = talk.slot == null ? 0 : talk.slot;
                boolean clashes = slot > 0 && talk.room != null && !taken.add(talk.room + slot);
                score = score.add(HardMediumSoftScore.of(
                        (slot == 1 ? -1 : 0) + (clashes ? -10 : 0), talk.room == null ? -talk.audience : 0, slot));
            }
            return score;
        }
    }

    public static class NoConflicts implements ConflictModel<Conference, Talk, Integer> {
        @Override
        public List<Talk> entities(Conference conference) {
            return conference.talks;
        }

        @Override
        public void conflicts(Conference conference, Conflicts<Talk> conflicts) {
            // There are none.
        }
    }

    private static Conference conference(int... audiences) {
        var conference = new Conference();
        for (int audience : audiences) {
            var talk = new Talk();
            talk.audience = audience;
            conference.talks.add(talk);
        }
        return conference;
    }

    private static Conference solve(String phases, Conference conference) {
        return Solvers.solveAsserted(
                Solvers.config(phases)
                        .withSolutionClass(Conference.class)
                        .withEntityClasses(Talk.class)
                        .withEasyScoreCalculatorClass(Calculator.class),
                conference);
    }

    @ParameterizedTest
    @ValueSource(strings = {"slot", "room"})
    void aTalkWithoutARoomStillGetsItsBestSlot(String period) {
        assertThat(solve(fuzzy("variableName", period), conference(1, 1, 1, 1)).score)
                .isEqualTo(HardMediumSoftScore.of(0, -2, 2 + 3 + 3 + 3));
    }

    @ParameterizedTest
    @ValueSource(strings = {"slot", "room"})
    void anEmptyOptionalRangeLeavesTheSolutionInitialised(String period) {
        var conference = conference(1, 1);
        conference.rooms = List.of();
        conference.talks.get(0).slot = 2;
        assertThat(solve(fuzzy("variableName", period), conference).talks)
                .extracting(talk -> talk.slot)
                .containsExactly(2, 3);
    }

    @Test
    void doesNotSeatSmallTalksWhereFirstFitSeatsLargeOnes() {
        assertThat(solve(fuzzy("ordering", "SD"), conference(9, 9, 1, 1, 1))
                        .score
                        .mediumScore())
                .isEqualTo(-3);
    }

    @Test
    void movesReachATalkWithoutARoom() {
        var conference = conference(1);
        conference.talks.get(0).slot = 2;
        String phase = ConflictModelTest.moves(NoConflicts.class, "KempeChainMoveFactory", "RANDOM");
        assertThat(solve(phase, conference).talks.get(0).slot).isEqualTo(3);
    }
}
