package org.fuzzyconstruction.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.fuzzyconstruction.contract.Solvers.fuzzy;
import static org.fuzzyconstruction.contract.Solvers.solve;

import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.config.phase.custom.CustomPhaseConfig;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.fuzzyconstruction.ConstructionReport;
import org.fuzzyconstruction.Criterion;
import org.fuzzyconstruction.FuzzyConstructionPhaseCommand;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PropertiesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ordering           | SD+EL            | Maybe you meant SD+LE?
            ordering           | SD+SD            | different criteria
            ordering           | SD+no.Such       | not on the class path
            ordering           | java.lang.String | does not implement
            cutPoints          | 0.5,1.5,0.5      | not a number in [0, 1]
            cutPoints          | 0.5,NaN,0.5      | not a number in [0, 1]
            rules              | S,M,XL           | [VS, S, M, H, VH]
            search             | best             | [none, grid, adaptive]
            fallback           | yes              | [firstFit, none]
            repairAssigned     | no               | [true, false]
            passLimit          | 0                | 1 or more
            threadCount        | 0                | from 1 to
            searchSecondsLimit | -1               | 0 or more
            conflictModelClass | no.Such          | not on the class path
            """)
    void aWrongValueFailsWhenTheSolverIsBuilt(String property, String value, String advice) {
        assertThatThrownBy(() -> SolverFactory.create(Colours.config(fuzzy(property, value)))
                        .buildSolver())
                .rootCause()
                .hasMessageContaining(advice);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            SD    | cutPoints | 0.5,0.5,0.5 | takes no cut points
            SD    | search    | grid        | has none
            SD+LE | cutPoints | 0.5,0.5     | needs 3 cut points
            SD+LE | rules     | S,M,H       | needs 9 rules
            """)
    void aValueThatDoesNotSuitTheOrderingFailsThenToo(String ordering, String property, String value, String advice) {
        assertThatThrownBy(() -> SolverFactory.create(Colours.config(fuzzy("ordering", ordering, property, value)))
                        .buildSolver())
                .rootCause()
                .hasMessageContaining(advice);
    }

    @ParameterizedTest
    @CsvSource({"variableName, period, timeslot", "enrolmentProperty, size, pupils"})
    void aNameThatTheModelLacksFailsWithTheChoices(String property, String value, String choice) {
        assertThatThrownBy(() -> solve(School.config(fuzzy(property, value)), School.planted(1, 3, 2)))
                .hasMessageContainingAll(property, value, choice);
    }

    @Test
    void theLogNamesThePeriodVariableAndTheSourceOfSize() {
        Function<String, String> log =
                phase -> Solvers.logOf(() -> solve(School.config(phase), School.planted(1, 2, 3)));
        assertThat(log.apply(fuzzy())).contains("variable (timeslot)", "size from the difficulty comparator");
        assertThat(log.apply(fuzzy("variableName", "room", "enrolmentProperty", "pupils")))
                .contains("variable (room)", "size from the enrolmentProperty (pupils)");
    }

    @Test
    void theLogSaysWhatALargeProblemGaveUp() {
        assertThat(Solvers.logOf(() -> solve(
                        Colours.config(fuzzy("ordering", "SD+LD", "learning", "off")),
                        Colours.planted(1, 600, 10, 0.01))))
                .contains("of 600 entities at a time", "against a sample");
    }

    public static class HighestId implements Criterion<Colours, Colours.Vertex> {
        @Override
        public double measure(Colours solution, Colours.Vertex vertex) {
            return vertex.id;
        }
    }

    /** Of two neighbours, the one placed first takes the last colour. */
    private static List<Integer> coloursOfAPair(String... properties) {
        var pair = Colours.edgeless(2, 2);
        pair.connect(0, 1);
        return solve(Colours.config(fuzzy(properties)), pair).assignment();
    }

    @Test
    void aUsersCriterionAndRulesDecideWhoGoesFirst() {
        String own = HighestId.class.getName();
        assertThat(coloursOfAPair("ordering", "LD")).containsExactly(2, 1);
        assertThat(coloursOfAPair("ordering", own)).containsExactly(1, 2);
        assertThat(coloursOfAPair("ordering", "SD+" + own)).containsExactly(1, 2);
        assertThat(coloursOfAPair("ordering", "SD+" + own, "rules", "H,M,S; H,M,S; H,M,S"))
                .containsExactly(2, 1);
    }

    @Test
    void degreeComesFromTheScore() {
        var star = Colours.edgeless(4, 2);
        IntStream.range(0, 3).forEach(leaf -> star.connect(leaf, 3));
        assertThat(solve(Colours.config(fuzzy("ordering", "LD")), star).assignment())
                .containsExactly(1, 1, 1, 2);
    }

    @Test
    void isConfiguredFromJavaAndReportsBack() {
        var reports = new ArrayList<ConstructionReport>();
        var command = new FuzzyConstructionPhaseCommand<Colours>();
        command.setConflictModel(new Colours.Graph());
        command.setOrdering("sd+ld");
        command.setListener(reports::add);
        var triangle = Colours.planted(1, 3, 3, 1);
        triangle.colours = List.of(1, 2);
        var solved = solve(
                Colours.config("").withPhases(new CustomPhaseConfig().withCustomPhaseCommandList(List.of(command))),
                triangle);
        assertThat(solved.score.hardScore()).isEqualTo(-1);
        assertThat(reports).singleElement().satisfies(report -> {
            assertThat(report.ordering()).isEqualTo("SD+LD");
            assertThat(report.placed()).isEqualTo(2);
            assertThat(report.unplacedEntities()).hasSize(1);
        });
    }
}
