package org.fuzzyconstruction.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.fuzzyconstruction.contract.Solvers.fuzzy;
import static org.fuzzyconstruction.contract.Solvers.solve;
import static org.fuzzyconstruction.contract.Solvers.solveAsserted;

import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.stream.Stream;
import org.fuzzyconstruction.ConflictModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ConflictModelTest {
    private static final String GRAPH = Colours.Graph.class.getName();

    private static String moves(String factory, String order, String... more) {
        return moves(Colours.Graph.class, factory, order, more);
    }

    static String moves(Class<?> model, String factory, String order, String... more) {
        var properties = Stream.concat(Stream.of("conflictModelClass", model.getName()), Stream.of(more))
                .toArray(String[]::new);
        return """
                <localSearch>
                  <termination><moveCountLimit>600</moveCountLimit></termination>
                  <moveIteratorFactory>
                    <selectionOrder>%s</selectionOrder>
                    <moveIteratorFactoryClass>org.fuzzyconstruction.%s</moveIteratorFactoryClass>%s
                  </moveIteratorFactory>
                  <acceptor><entityTabuSize>2</entityTabuSize></acceptor>
                  <forager><acceptedCountLimit>20</acceptedCountLimit></forager>
                </localSearch>""".formatted(order, factory, Solvers.properties("moveIteratorFactoryCustomProperties", properties));
    }

    /** Feasible, with two pins and plenty of adjacent colours. */
    private static Colours assigned() {
        var problem = Colours.planted(6, 32, 8, 0.2);
        problem.vertices.forEach(vertex -> {
            vertex.colour = 1 + vertex.id % 8;
            vertex.pinned = vertex.id < 2;
        });
        return problem;
    }

    static List<String> improvers() {
        return List.of(
                moves("KempeChainMoveFactory", "RANDOM"),
                moves("KempeChainMoveFactory", "ORIGINAL"),
                moves("KempeChainMoveFactory", "RANDOM", "coolingSeconds", "0"),
                // A move factory gets the solver's clock only from a command before it.
                fuzzy() + moves("KempeChainMoveFactory", "RANDOM", "coolingSeconds", "0.1"),
                moves("PeriodSwapMoveFactory", "RANDOM"),
                moves("PeriodSwapMoveFactory", "ORIGINAL"),
                Solvers.custom("AnnealingPhaseCommand", "conflictModelClass", GRAPH, "secondsLimit", "0.2"));
    }

    @ParameterizedTest
    @MethodSource("improvers")
    void phaseTwoImprovesAndRespectsPins(String phase) {
        var start = solve(Colours.config(fuzzy()), assigned()).score;
        var solved = solveAsserted(Colours.config(phase), assigned());
        assertThat(solved.score).isGreaterThan(start);
        assertThat(solved.assignment()).startsWith(1, 2);
    }

    public static class Overlaps implements ConflictModel<Roster, Roster.Shift, Roster.Employee> {
        @Override
        public List<Roster.Shift> entities(Roster roster) {
            return roster.shifts;
        }

        @Override
        public void conflicts(Roster roster, Conflicts<Roster.Shift> conflicts) {
            roster.shifts.forEach(a -> roster.shifts.stream()
                    .filter(b -> a.id < b.id && a.start < b.start + b.hours && b.start < a.start + a.hours)
                    .forEach(b -> conflicts.add(a, b, 1)));
        }
    }

    @Test
    void movesStayWithinEachEntitysRange() {
        String phases = fuzzy("conflictModelClass", Overlaps.class.getName())
                + moves(Overlaps.class, "KempeChainMoveFactory", "RANDOM");
        // FULL_ASSERT checks the range after every move that is tried.
        var solved = solveAsserted(Roster.config(phases), Roster.planted(1, 6, 3, 8));
        assertThat(solved.score.isFeasible()).isTrue();
        assertThat(solved.shifts).allMatch(shift -> shift.qualified.contains(shift.employee));
    }

    @Test
    void aModelThatOmitsAHardConstraintStillEndsFeasible() {
        var problem = Colours.planted(7, 40, 5, 0.3);
        problem.vertices.forEach(vertex -> vertex.bannedColour = 1 + (vertex.id + 1) % 5);
        assertThat(solveAsserted(Colours.config(fuzzy("conflictModelClass", GRAPH)), problem)
                        .score
                        .isFeasible())
                .isTrue();
        assertThat(solve(
                                School.config(fuzzy("conflictModelClass", School.Graph.class.getName())),
                                School.planted(1, 20, 5))
                        .score
                        .isFeasible())
                .isTrue();
    }

    @Test
    void theDefaultSearchIsShorterWhenEveryPassNeedsRescheduling() {
        var problem = Colours.planted(7, 60, 12, 0.8);
        problem.colours = problem.colours.subList(0, 4);
        String log = Solvers.logOf(() -> solve(Colours.config(fuzzy("conflictModelClass", GRAPH)), problem));
        assertThat(Integer.parseInt(log.replaceFirst("(?s).*, passes \\((\\d+)\\).*", "$1")))
                .isBetween(2, 1999);
    }

    @Test
    void searchesAdaptivelyUnlessAnOrderingIsGiven() {
        Function<String, String> log =
                phase -> Solvers.logOf(() -> solve(Colours.config(phase), Colours.planted(7, 30, 5, 0.3)));
        assertThat(log.apply(fuzzy("conflictModelClass", GRAPH)))
                .contains("search (adaptive)")
                .hasLineCount(1);
        assertThat(log.apply(fuzzy("conflictModelClass", GRAPH, "ordering", "SD")))
                .contains("placed (30)", "search (none), passes (1)");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void theLoggedWinnerOfAGridSearchRepeatsItsResult(boolean hasModel) {
        var problem = Colours.planted(8, 30, 6, 0.3);
        String[] model = hasModel ? new String[] {"conflictModelClass", GRAPH} : new String[] {"randomSeed", "0"};
        var searched = new AtomicReference<Colours>();
        String log = Solvers.logOf(() -> searched.set(
                solve(Colours.config(fuzzy(model[0], model[1], "search", "grid", "passLimit", "40")), problem)));
        String cutPoints = log.replaceFirst("(?s).*value=\"([^\"]+)\".*", "$1");
        assertThat(solve(Colours.config(fuzzy(model[0], model[1], "cutPoints", cutPoints)), problem)
                        .assignment())
                .isEqualTo(searched.get().assignment());
    }

    @Test
    void anAdaptiveSearchGainsOnTheScoreAloneToo() {
        var problem = Colours.planted(8, 40, 7, 0.3);
        assertThat(solve(Colours.config(fuzzy("search", "adaptive", "passLimit", "60")), problem).score)
                .isGreaterThan(solve(Colours.config(fuzzy()), problem).score);
    }

    @Test
    void aModelForOtherTypesIsExplained() {
        assertThatThrownBy(() -> solve(School.config(fuzzy("conflictModelClass", GRAPH)), School.planted(1, 3, 2)))
                .hasMessageContaining("does not fit the solution");
    }
}
