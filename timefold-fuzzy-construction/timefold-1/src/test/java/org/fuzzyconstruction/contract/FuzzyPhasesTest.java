package org.fuzzyconstruction.contract;

import static org.assertj.core.api.Assertions.assertThat;

import ai.timefold.solver.core.config.phase.PhaseConfig;
import ai.timefold.solver.core.config.phase.custom.CustomPhaseConfig;
import ai.timefold.solver.core.config.solver.SolverConfig;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fuzzyconstruction.FuzzyConstructionPhaseCommand;
import org.fuzzyconstruction.FuzzyPhases;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FuzzyPhasesTest {
    private static final Map<String, String> PHASES = Map.of(
            "heuristic",
            Solvers.FIRST_FIT_DECREASING,
            "search",
            Solvers.LOCAL_SEARCH,
            "own",
            "<customPhase/>",
            "fuzzy",
            Solvers.fuzzy(),
            "annealing",
            Solvers.annealing(),
            "",
            "");

    private static String namesOf(SolverConfig config) {
        return config.getPhaseConfigList().stream().map(FuzzyPhasesTest::nameOf).collect(Collectors.joining(" "));
    }

    private static String nameOf(PhaseConfig<?> phase) {
        if (phase instanceof CustomPhaseConfig custom) {
            String commands =
                    String.valueOf(custom.getCustomPhaseCommandClassList()) + custom.getCustomPhaseCommandList();
            return commands.contains("Fuzzy") ? "fuzzy" : commands.contains("Annealing") ? "annealing" : "own";
        }
        return phase.getClass().getSimpleName().startsWith("LocalSearch") ? "search" : "heuristic";
    }

    @ParameterizedTest
    @CsvSource({
        "'', fuzzy annealing search",
        "heuristic, fuzzy annealing",
        "heuristic heuristic search search, fuzzy annealing search search",
        "search, fuzzy annealing search",
        "own search, own fuzzy annealing search",
        "heuristic own search, fuzzy annealing own search",
        "heuristic search own heuristic search, fuzzy search own fuzzy annealing search",
        "fuzzy heuristic search, fuzzy annealing search",
        "annealing search, fuzzy annealing search",
        "heuristic search annealing, fuzzy search annealing"
    })
    void takesThePlaceOfTheConstructionHeuristicsOnce(String given, String expected) {
        var config = Solvers.config(Stream.of(given.split(" ")).map(PHASES::get).collect(Collectors.joining()));

        assertThat(namesOf(FuzzyPhases.addTo(config))).isEqualTo(expected);
        assertThat(namesOf(FuzzyPhases.addTo(config))).isEqualTo(expected);
    }

    @Test
    void keepsACommandThatWasSetUpInCode() {
        var own = new CustomPhaseConfig().withCustomPhaseCommandList(List.of(new FuzzyConstructionPhaseCommand<>()));

        var config = FuzzyPhases.addTo(new SolverConfig().withPhases(own));

        assertThat(namesOf(config)).isEqualTo("fuzzy annealing");
        assertThat(config.getPhaseConfigList().get(0)).isSameAs(own);
    }

    @Test
    void bothCommandsRunBeforeTheUsersOwnLocalSearch() {
        var config = Colours.config(Solvers.FIRST_FIT_DECREASING + Solvers.LOCAL_SEARCH);
        var search = config.getPhaseConfigList().get(1);

        assertThat(FuzzyPhases.addTo(config)).isSameAs(config);

        assertThat(config.getPhaseConfigList().get(2)).isSameAs(search);
        assertThat(Solvers.logOf(() -> Solvers.solve(config, Colours.planted(6, 32, 8, 0.3))))
                .containsSubsequence("Fuzzy construction ended", "Annealing ended");
    }

    @Test
    void theResourceHasTheSamePhasesAndLeavesTheTerminationToTheApplication() {
        var config = SolverConfig.createFromXmlResource("org/fuzzyconstruction/solverConfig.xml");

        assertThat(config)
                .usingRecursiveComparison()
                .ignoringFields("classLoader")
                .isEqualTo(FuzzyPhases.addTo(new SolverConfig()));
    }
}
