package org.fuzzyconstruction.contract.lists;

import static org.assertj.core.api.Assertions.assertThat;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.solution.PlanningEntityCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningScore;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.domain.variable.PlanningListVariable;
import ai.timefold.solver.core.api.score.buildin.simple.SimpleScore;
import ai.timefold.solver.core.api.score.calculator.EasyScoreCalculator;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.fuzzyconstruction.contract.Solvers;
import org.junit.jupiter.api.Test;

/** Ranges that hold equal instances of their own, as they do after they were read from JSON. */
class EqualElementsTest {
    @PlanningEntity
    public static class Table {
        @ValueRangeProvider
        public List<String> welcome =
                IntStream.range(0, 6).mapToObj(guest -> "Guest " + guest).toList();

        @PlanningListVariable
        public List<String> guests = new ArrayList<>();
    }

    @PlanningSolution
    public static class Dinner {
        @PlanningEntityCollectionProperty
        public List<Table> tables = List.of(new Table(), new Table(), new Table());

        @PlanningScore
        public SimpleScore score;
    }

    public static class Evenness implements EasyScoreCalculator<Dinner, SimpleScore> {
        @Override
        public SimpleScore calculateScore(Dinner dinner) {
            return SimpleScore.of(-dinner.tables.stream()
                    .mapToInt(table -> table.guests.size() * table.guests.size())
                    .sum());
        }
    }

    @Test
    void eachListAcceptsWhatEqualsAValueOfItsRange() {
        var config = Solvers.config(Solvers.fuzzy())
                .withSolutionClass(Dinner.class)
                .withEntityClasses(Table.class)
                .withEasyScoreCalculatorClass(Evenness.class);

        assertThat(Solvers.solveAsserted(config, new Dinner()).tables).allMatch(table -> table.guests.size() == 2);
    }
}
