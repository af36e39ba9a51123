package org.fuzzyconstruction.exam.solver;

import static java.util.Objects.requireNonNull;

import ai.timefold.solver.core.api.solver.phase.PhaseCommand;
import ai.timefold.solver.core.config.heuristic.selector.move.composite.UnionMoveSelectorConfig;
import ai.timefold.solver.core.config.heuristic.selector.move.factory.MoveIteratorFactoryConfig;
import ai.timefold.solver.core.config.heuristic.selector.move.generic.ChangeMoveSelectorConfig;
import ai.timefold.solver.core.config.localsearch.LocalSearchPhaseConfig;
import ai.timefold.solver.core.config.phase.PhaseConfig;
import ai.timefold.solver.core.config.phase.custom.CustomPhaseConfig;
import ai.timefold.solver.core.config.solver.SolverConfig;
import ai.timefold.solver.core.config.solver.termination.TerminationConfig;
import ai.timefold.solver.core.config.util.ConfigUtils;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import org.fuzzyconstruction.AnnealingPhaseCommand;
import org.fuzzyconstruction.ConstructionReport;
import org.fuzzyconstruction.FuzzyConstructionPhaseCommand;
import org.fuzzyconstruction.KempeChainMoveFactory;
import org.fuzzyconstruction.exam.domain.Timetable;
import org.fuzzyconstruction.exam.term.Term;

/** The example's tuned solver configuration, and the filling in of a user's own. */
public final class Phases {
    /** Annealing does nearly all the improving. Local search gets a short turn to judge by the whole score. */
    private static final double LOCAL_SEARCH_SHARE = 0.03;

    private Phases() {}

    /** Phase 1 alone, on the conflict model. */
    public static SolverConfig construction(
            SolverClasses classes, Map<String, String> properties, Consumer<ConstructionReport> listener) {
        var seeded = new HashMap<>(properties);
        seeded.putIfAbsent("randomSeed", "0");
        var command = constructionCommand(seeded, listener);
        command.setConflictModel(classes.conflictModel());
        return classes.fillIn(new SolverConfig()).withPhases(phaseOf(command));
    }

    /** Phase 1, annealing and local search. */
    static SolverConfig tuned(
            Plan plan, Term term, Consumer<ConstructionReport> onConstructed, LongConsumer onAnnealed) {
        var classes = SolverClasses.of(term);
        var config = construction(classes, plan.construction(), onConstructed);
        if (plan.improvement().isZero()) {
            return config;
        }
        long millis = plan.improvement().toMillis();
        var annealing = new AnnealingPhaseCommand<Timetable>();
        annealing.setConflictModel(classes.conflictModel());
        annealing.setSecondsLimit((1 - LOCAL_SEARCH_SHARE) * millis / 1000);
        annealing.setListener(onAnnealed);
        Optional.ofNullable(plan.construction().get("threadCount"))
                .map(Integer::valueOf)
                .ifPresent(annealing::setThreadCount);
        Optional.ofNullable(plan.construction().get("randomSeed"))
                .map(Long::valueOf)
                .ifPresent(annealing::setRandomSeed);
        return then(
                config,
                phaseOf(annealing),
                localSearch(classes, true, Duration.ofMillis(Math.round(LOCAL_SEARCH_SHARE * millis))));
    }

    /** No annealing: it knows nothing of the price of moving an exam. */
    static SolverConfig revision(Plan plan, Term term, Consumer<ConstructionReport> onConstructed) {
        var classes = SolverClasses.of(term);
        var config = construction(classes, plan.construction(), onConstructed);
        return plan.improvement().isZero() ? config : then(config, localSearch(classes, false, plan.improvement()));
    }

    /** The file's phases, with a listener on our construction and a time limit on any search that has none. */
    static SolverConfig fromFile(
            Path file, Term term, Duration improvement, Consumer<ConstructionReport> onConstructed) {
        var classes = SolverClasses.of(term);
        var config = classes.fillIn(UserConfig.read(file, classes, SolverConfig::createFromXmlReader));
        var limit = new TerminationConfig().withSpentLimit(improvement);
        if (config.getPhaseConfigList() == null) {
            return config.getTerminationConfig() == null ? config.withTerminationConfig(limit) : config;
        }
        for (PhaseConfig<?> phase : config.getPhaseConfigList()) {
            if (phase instanceof CustomPhaseConfig custom
                    && List.of(FuzzyConstructionPhaseCommand.class).equals(custom.getCustomPhaseCommandClassList())) {
                var command = constructionCommand(
                        Objects.requireNonNullElse(custom.getCustomProperties(), Map.of()), onConstructed);
                custom.setCustomPhaseCommandClassList(null);
                custom.setCustomPhaseCommandList(List.of(command));
            } else if (phase instanceof LocalSearchPhaseConfig
                    && phase.getTerminationConfig() == null
                    && config.getTerminationConfig() == null) {
                phase.setTerminationConfig(limit);
            }
        }
        return config;
    }

    private static FuzzyConstructionPhaseCommand<Timetable> constructionCommand(
            Map<String, String> properties, Consumer<ConstructionReport> listener) {
        var command = new FuzzyConstructionPhaseCommand<Timetable>();
        // A partial timetable should lack few exams, whatever those would have cost.
        command.setFallback("none");
        ConfigUtils.applyCustomProperties(command, "customPhaseCommandClass", properties, "customProperties");
        command.setListener(listener);
        return command;
    }

    /** Screened moves suit a score that the graph describes in full; otherwise Timefold must see them all. */
    private static LocalSearchPhaseConfig localSearch(SolverClasses classes, boolean isScreened, Duration time) {
        var properties = new HashMap<>(
                Map.of("conflictModelClass", classes.conflictModel().getClass().getName()));
        if (isScreened) {
            properties.put("coolingSeconds", "0");
        }
        var kempe = new MoveIteratorFactoryConfig()
                .withMoveIteratorFactoryClass(KempeChainMoveFactory.class)
                .withMoveIteratorFactoryCustomProperties(properties);
        return new LocalSearchPhaseConfig()
                .withMoveSelectorConfig(
                        isScreened
                                ? kempe
                                : new UnionMoveSelectorConfig()
                                        .withMoveSelectors(kempe, new ChangeMoveSelectorConfig()))
                .withTerminationConfig(new TerminationConfig().withSpentLimit(time));
    }

    private static CustomPhaseConfig phaseOf(PhaseCommand<Timetable> command) {
        return new CustomPhaseConfig().withCustomPhaseCommandList(List.of(command));
    }

    private static SolverConfig then(SolverConfig config, PhaseConfig<?>... later) {
        var phases = new ArrayList<>(requireNonNull(config.getPhaseConfigList()));
        phases.addAll(Arrays.asList(later));
        return config.withPhaseList(phases);
    }
}
