package org.fuzzyconstruction.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fuzzyconstruction.contract.Solvers.annealing;
import static org.fuzzyconstruction.contract.Solvers.fuzzy;
import static org.fuzzyconstruction.contract.Solvers.logOf;
import static org.fuzzyconstruction.contract.Solvers.termination;

import ai.timefold.solver.core.api.score.buildin.hardsoft.HardSoftScore;
import ai.timefold.solver.core.api.solver.SolutionManager;
import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.config.solver.SolverConfig;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Collectors;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.fuzzyconstruction.contract.DepotRules.Rule;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What holds for any model that is made of {@link DepotRules}, however its shadow variables are set. */
public abstract class GeneratedModels {
    private static final String BUILT_IN = """
            <constructionHeuristic><queuedEntityPlacer>
              <entitySelector id="duty"><entityClass>%s</entityClass></entitySelector>
            </queuedEntityPlacer></constructionHeuristic>""".formatted(Depot.Duty.class.getName());

    protected abstract Depot.Duty newDuty();

    private SolverConfig config(String phases, String rules) {
        var config = Solvers.config(phases)
                .withSolutionClass(Depot.class)
                .withEntityClasses(Depot.Duty.class, newDuty().getClass(), Depot.Crew.class)
                .withConstraintProviderClass(DepotRules.class);
        config.getScoreDirectorFactoryConfig().setConstraintProviderCustomProperties(Map.of("rules", rules));
        return config;
    }

    private Depot depot(long seed) {
        return Depot.random(new Random(seed), this::newDuty);
    }

    private static String drawRules(Random random) {
        var rules = new ArrayList<>(List.of(Rule.values()));
        Collections.shuffle(rules, random);
        return "NO_CREW "
                + rules.stream()
                        .filter(rule -> rule != Rule.NO_CREW)
                        .limit(2 + random.nextInt(5))
                        .map(rule -> (rule != Rule.PRICE && random.nextInt(3) == 0 ? "!" : "") + rule)
                        .collect(Collectors.joining(" "));
    }

    @Property(seed = "27", tries = 20, shrinking = ShrinkingMode.OFF)
    void bothCommandsEndNoWorseThanTheDefaultConstruction(@ForAll long drawn) {
        var random = new Random(drawn);
        String rules = drawRules(random);
        long seed = random.nextLong();
        var builtIn = builtIn(rules, seed);
        var config = config(termination("moveCountLimit", 4000) + fuzzy() + annealing(), rules);
        var ours = new AtomicReference<Depot>();

        String log = logOf(() -> ours.set(Solvers.solve(config, depot(seed))));

        var score = ours.get().score;
        assertThat(score).as(rules).isGreaterThanOrEqualTo(builtIn.score);
        assertThat(SolutionManager.<Depot, HardSoftScore>create(SolverFactory.create(config))
                        .update(ours.get()))
                .isEqualTo(score);
        assertThat(rules.contains("PRICE") ? ours.get().price() : 0).as(rules).isLessThanOrEqualTo(-score.softScore());
        assertThat(log).as(rules).doesNotContain("NullPointerException", "gone back");
    }

    /** Passes over a model whose price overflows there too. */
    private Depot builtIn(String rules, long seed) {
        try {
            var solved = Solvers.solve(config(BUILT_IN, rules), depot(seed));
            Assume.that(!rules.contains("PRICE") || solved.price() < Integer.MAX_VALUE);
            return solved;
        } catch (IllegalStateException e) {
            Assume.that(!(e.getCause() instanceof ArithmeticException));
            throw e;
        }
    }

    @ParameterizedTest
    @EnumSource(
            mode = EnumSource.Mode.EXCLUDE,
            names = {"PRICE", "FOREIGN_SHADOW"})
    void aRuleIsOnTheTablesAndGivesTimefoldsScoreAfterEveryMove(Rule rule) {
        for (long seed = 0; seed < 2; seed++) {
            var config = config("", rule.name());
            var problem = depot(seed).onTime();
            var setup = new CountedAnnealing(config, problem, null, true);

            assertThat(setup.holdToTimefold(new Random(seed))).startsWith("1 of 1 constraints");
        }
    }

    @Property(seed = "27", tries = 3, shrinking = ShrinkingMode.OFF)
    void onlyTheRuleThatReadsAnotherEntitysShadowStaysAndTheLogNamesIt(@ForAll long seed) {
        var config = config("", "!FOREIGN_SHADOW !NARROW_WINDOW INVERSE");

        String log = logOf(() -> assertThat(
                        new CountedAnnealing(config, depot(seed).onTime(), null, true).holdToTimefold(new Random(seed)))
                .startsWith("2 of 3 constraints"));

        assertThat(log).contains("(FOREIGN_SHADOW) stays with Timefold, because it reads the shadow variable (ready)");
    }

    @Test
    void aShadowsSetterThatThrowsOnTheCloneEndsLearningAndNotTheSolve() {
        var config = config(termination("moveCountLimit", 5000) + annealing(), "FOREIGN_SHADOW NO_CREW");
        var start = depot(1).onTime();
        start.duties.forEach(duty -> duty.insistsOnReady = true);

        String log = logOf(() -> Solvers.solve(config, start));

        assertThat(log).contains("0 of 2 constraints", "because it threw", "Annealing ended");
    }

    @Property(seed = "27", tries = 6, shrinking = ShrinkingMode.OFF)
    void annealingTakesNoOverflowForAGain(@ForAll long seed, @ForAll boolean learns) {
        var config =
                config(termination("moveCountLimit", 5000) + annealing("learning", learns ? "auto" : "off"), "PRICE");
        var start = depot(seed).onTime();

        var result = new AtomicReference<Depot>();
        String log = logOf(() -> result.set(Solvers.solve(config, start)));

        var solved = result.get();
        assertThat(solved.price()).isEqualTo(-solved.score.softScore()).isLessThanOrEqualTo(start.price());
        if (learns) {
            // A later Timefold throws on an overflow, and only the tables can keep such a move from it.
            assertThat(log).contains("1 of 1 constraints are on the tables", "Annealing ended");
        }
    }
}
