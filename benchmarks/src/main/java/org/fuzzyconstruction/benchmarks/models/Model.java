package org.fuzzyconstruction.benchmarks.models;

import ai.timefold.solver.core.api.score.Score;
import ai.timefold.solver.core.api.score.stream.ConstraintProvider;
import ai.timefold.solver.core.config.solver.SolverConfig;
import java.io.StringReader;
import java.util.List;
import java.util.function.LongFunction;

/**
 * What it takes to generate and solve one kind of problem.
 *
 * @param planted gives, for a seed, the problem; a generated one with the feasible solution around which it was built
 * @param builtIn the XML of the built-in construction that suits it
 */
public record Model<Score_ extends Score<Score_>>(
        String name,
        LongFunction<Plan<Score_>> planted,
        Class<? extends Plan<Score_>> solutionClass,
        List<Class<?>> entityClasses,
        Class<? extends ConstraintProvider> constraints,
        String builtIn) {
    /** First fit, with hard entities and weak values first where the model has comparators. */
    public static final String DEFAULT_CONSTRUCTION = "<constructionHeuristic/>";

    public static List<Model<?>> all() {
        return List.of(Timetabling.MODEL, Followers.MODEL, Packing.MODEL, Beds.MODEL, Projects.MODEL);
    }

    public Plan<Score_> unsolved(long seed) {
        var plan = planted.apply(seed);
        plan.entities().forEach(Plan.Entity::unassign);
        return plan;
    }

    public SolverConfig config(String phasesXml) {
        String xml = "<solver xmlns='%s'>%s</solver>".formatted(SolverConfig.XML_NAMESPACE, phasesXml);
        return SolverConfig.createFromXmlReader(new StringReader(xml))
                .withSolutionClass(solutionClass)
                .withEntityClassList(entityClasses)
                .withConstraintProviderClass(constraints);
    }
}
