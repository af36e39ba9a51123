package org.fuzzyconstruction.contract;

import static java.util.stream.Collectors.joining;

import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.config.solver.EnvironmentMode;
import ai.timefold.solver.core.config.solver.SolverConfig;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.stream.IntStream;

/** Builds solvers from XML, as users do. Everything in this package runs on both Timefold lines. */
public final class Solvers {
    public static final String FIRST_FIT_DECREASING =
            "<constructionHeuristic><constructionHeuristicType>FIRST_FIT_DECREASING</constructionHeuristicType></constructionHeuristic>";
    public static final String LOCAL_SEARCH =
            "<localSearch><termination><moveCountLimit>200</moveCountLimit></termination></localSearch>";

    public static final String NO_SEARCH =
            "<localSearch><termination><stepCountLimit>0</stepCountLimit></termination></localSearch>";

    private Solvers() {}

    /** Takes names and values in turn. */
    public static String fuzzy(String... properties) {
        return custom("FuzzyConstructionPhaseCommand", properties);
    }

    public static String annealing(String... properties) {
        return custom("AnnealingPhaseCommand", properties);
    }

    public static String termination(String kind, Object limit) {
        return "<termination><%s>%s</%s></termination>".formatted(kind, limit, kind);
    }

    /** Gives a command's phase a termination of its own. */
    public static String until(String termination, String customPhase) {
        return customPhase.replace("<customPhase>", "<customPhase>" + termination);
    }

    static String custom(String command, String... properties) {
        return "<customPhase><customPhaseCommandClass>org.fuzzyconstruction.%s</customPhaseCommandClass>%s</customPhase>"
                .formatted(command, properties("customProperties", properties));
    }

    static String properties(String element, String... properties) {
        return properties.length == 0
                ? ""
                : IntStream.range(0, properties.length / 2)
                        .mapToObj(i ->
                                "<property name='%s' value='%s'/>".formatted(properties[2 * i], properties[2 * i + 1]))
                        .collect(joining("", "<" + element + ">", "</" + element + ">"));
    }

    /** No solver here sees the time of day, so no test depends on the speed of the machine. */
    public static SolverConfig config(String phases) {
        var config = SolverConfig.createFromXmlReader(new StringReader("<solver>" + phases + "</solver>"));
        config.setClock(new WorkClock(Duration.ofNanos(20_000)));
        return config;
    }

    public static <S> S solve(SolverConfig config, S problem) {
        return SolverFactory.<S>create(config).buildSolver().solve(problem);
    }

    public static <S> S solveAsserted(SolverConfig config, S problem) {
        return solve(config.withEnvironmentMode(EnvironmentMode.FULL_ASSERT), problem);
    }

    /** The test logger writes to whatever standard error is at the time. */
    public static String logOf(Runnable run) {
        var original = System.err;
        var log = new ByteArrayOutputStream();
        System.setErr(new PrintStream(log, true, StandardCharsets.UTF_8));
        try {
            run.run();
        } finally {
            System.setErr(original);
        }
        return log.toString(StandardCharsets.UTF_8);
    }
}
