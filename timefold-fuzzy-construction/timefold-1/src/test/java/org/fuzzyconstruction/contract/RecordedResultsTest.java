package org.fuzzyconstruction.contract;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.fuzzyconstruction.contract.Solvers.annealing;
import static org.fuzzyconstruction.contract.Solvers.fuzzy;
import static org.fuzzyconstruction.contract.Solvers.logOf;
import static org.fuzzyconstruction.contract.Solvers.solve;
import static org.fuzzyconstruction.contract.Solvers.termination;

import ai.timefold.solver.core.config.solver.SolverConfig;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * A seed and a limit on moves fix a result. A change that should not alter the search leaves all of these as they are. One that
 * should has them recorded again, and says why.
 */
class RecordedResultsTest {
    private static final String GRAPH = Colours.Graph.class.getName();

    private record Model(Function<String, SolverConfig> config, Supplier<Object> problem, String... properties) {}

    private static Model model(String name) {
        return switch (name) {
            case "colours" -> new Model(Colours::config, () -> Colours.planted(3, 90, 7, 0.25));
            case "colours by the score" ->
                new Model(Colours::config, () -> Colours.planted(3, 50, 7, 0.3), "learning", "off");
            case "colours with a model" ->
                new Model(Colours::config, () -> Colours.planted(3, 90, 7, 0.25), "conflictModelClass", GRAPH);
            case "too few colours" -> new Model(Colours::config, RecordedResultsTest::tooFewColours);
            case "school" -> new Model(RoomModelTest::config, () -> School.planted(1, 12, 4));
            case "school with a model" ->
                new Model(
                        RoomModelTest::config,
                        () -> School.planted(1, 12, 4),
                        "conflictModelClass",
                        LessonModel.class.getName());
            case "roster" -> new Model(Roster::config, () -> Roster.planted(1, 8, 5, -3));
            case "workshop" -> new Model(Workshop.drawn(5)::config, () -> Workshop.drawn(5));
            case "pairs with rooms" -> new Model(Pairs::config, () -> Pairs.random(new Random(1), Pairs.Shape.ROOMS));
            case "pairs with capacities" ->
                new Model(Pairs::config, () -> Pairs.random(new Random(1), Pairs.Shape.CAPACITIES));
            case "tiny" -> new Model(Tiny::config, () -> Tiny.random(new Random(1)));
            case "medley" ->
                new Model(
                        xml -> MedleyRules.config(xml, 4, MedleyRules.Kind.LEARNT), () -> Medley.random(new Random(4)));
            default -> throw new IllegalArgumentException(name);
        };
    }

    private static Colours tooFewColours() {
        var problem = Colours.planted(7, 40, 10, 0.6);
        problem.colours = problem.colours.subList(0, 5);
        return problem;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            colours               | 0/-268, 0/-211
            colours by the score  | 0/-71, 0/-49
            colours with a model  | 0/-225, 0/-212
            too few colours       | -24/-140, -24/-140
            school                | 0/-4424, 0/-4320
            school with a model   | 0/-4352, 0/-4313
            roster                | -25/0/0, -25/0/0
            workshop              | 0/7, 0/7
            pairs with rooms      | 0/-293, 0/-240
            pairs with capacities | 0/-358, 0/-335
            tiny                  | 0/0.0/-0.0035, 0/0.1/-0.0018
            medley                | 16/-46/-88, 48/0/60
            """)
    void aSeedGivesTheScoresThatWereRecorded(String name, String constructedAndAnnealed) {
        var model = model(name);
        var properties = Stream.concat(Stream.of("randomSeed", "1"), Stream.of(model.properties))
                .toArray(String[]::new);
        var config =
                model.config.apply(termination("moveCountLimit", 20_000) + fuzzy(properties) + annealing(properties));

        String log = logOf(() -> solve(config, model.problem.get()));

        assertThat(Pattern.compile("ended: score \\((.*?)\\)")
                        .matcher(log)
                        .results()
                        .map(score -> score.group(1).replaceAll("[a-z]", ""))
                        .collect(joining(", ")))
                .as(name)
                .isEqualTo(constructedAndAnnealed);
    }
}
