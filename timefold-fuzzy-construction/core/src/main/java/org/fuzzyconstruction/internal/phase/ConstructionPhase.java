package org.fuzzyconstruction.internal.phase;

import org.fuzzyconstruction.internal.graph.ModelSettings;
import static java.util.stream.Collectors.joining;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.fuzzyconstruction.ConflictModel;
import org.fuzzyconstruction.ConstructionReport;
import org.fuzzyconstruction.internal.construction.Board;
import org.fuzzyconstruction.internal.construction.Construction;
import org.fuzzyconstruction.internal.graph.GraphBoard;
import org.fuzzyconstruction.internal.graph.GraphReader;
import org.fuzzyconstruction.internal.host.Item;
import org.fuzzyconstruction.internal.host.Layout;
import org.fuzzyconstruction.internal.host.WorkingSolution;
import org.fuzzyconstruction.internal.ordering.Ordering;
import org.fuzzyconstruction.internal.ordering.Traits;
import org.fuzzyconstruction.internal.parallel.Workers;
import org.fuzzyconstruction.internal.score.Completion;
import org.fuzzyconstruction.internal.score.FirstFit;
import org.fuzzyconstruction.internal.score.Offenders;
import org.fuzzyconstruction.internal.score.Prober;
import org.fuzzyconstruction.internal.score.ScoreBoard;
import org.fuzzyconstruction.internal.search.Budget;
import org.fuzzyconstruction.internal.search.Search;
import org.fuzzyconstruction.internal.search.Trials;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One run of Phase 1 on one working solution. */
public final class ConstructionPhase {
    private static final Logger LOGGER = LoggerFactory.getLogger("org.fuzzyconstruction.FuzzyConstructionPhaseCommand");

    private final long startNanos = System.nanoTime();

    private final ConstructionSettings settings;
    private final BooleanSupplier isTerminated;
    private final Layout layout;
    private final EntityTraits entityTraits;
    private final List<String> shortcuts = new ArrayList<>();
    private Ordering ordering;
    private long passes;
    private long passNanos;
    private int skipped;
    private int iterations;

    ConstructionPhase(Layout layout, ConstructionSettings settings, BooleanSupplier isTerminated) {
        this.layout = layout;
        this.settings = settings;
        this.isTerminated = isTerminated;
        entityTraits = new EntityTraits(layout, settings);
        ordering = settings.ordering();
    }

    public static ConstructionReport run(
            WorkingSolution working, ModelSettings model, ConstructionSettings settings, BooleanSupplier isTerminated) {
        checkVariables(working);
        return new ConstructionPhase(Layout.forConstruction(working, model.variableName()), settings, isTerminated)
                .run(model.conflictModel());
    }

    private ConstructionReport run(@Nullable ConflictModel<?, ?, ?> conflictModel) {
        double[] startScore = layout.working().score();
        int[] startSlots = layout.slots();
        boolean wasInitialised = layout.items().stream().allMatch(Item::isInitialised);

        int[] misfits =
                conflictModel == null ? constructOnScore() : constructOnGraph(GraphReader.read(conflictModel, layout));
        if (isTerminated.getAsBoolean()) {
            shortcuts.add("stopped early by termination");
        }
        var report = report(misfits);
        log(report);
        if (wasInitialised
                && layout.items().stream().anyMatch(Item::mayStayUnassigned)
                && !Arrays.equals(layout.slots(), startSlots)
                && Arrays.compare(layout.working().score(), startScore) <= 0) {
            LOGGER.warn("Timefold will discard the result of fuzzy construction, because it scores no better than the"
                    + " start. Maybe add a constraint that penalises unassigned entities?");
        }
        return report;
    }

    private int[] constructOnGraph(GraphReader.Described graph) {
        var problem = graph.problem();
        var traits = entityTraits.onGraph(graph);
        var best = search(
                settings.search(),
                () -> new GraphBoard(problem),
                traits,
                settings.budgetOn(problem),
                settings.threadCount());
        int[] misfits =
                againstFirstFit(prober -> adopt(prober, graph, best.placement().slots()));
        BenchmarkerGuard.keepSpeedAboveZero(layout, Duration.ofNanos(System.nanoTime() - startNanos));
        return misfits;
    }

    /** Writes what was found on the graph into the solution, and repairs what the score finds wrong with it. */
    int[] adopt(Prober prober, GraphReader.Described graph, int[] slots) {
        var completion = new Completion(prober, isTerminated);
        completion.assign(graph.layoutItems(), slots);
        boolean isModelIncomplete = slots.length < prober.itemCount();
        if (Offenders.lift(prober, isTerminated) || isModelIncomplete) {
            shortcuts.add("what the conflict model does not describe was placed by the score");
            placeByScore(prober, Search.NONE);
        }
        return completion.complete(prober.unplacedItems());
    }

    private int[] constructOnScore() {
        return againstFirstFit(prober -> {
            Offenders.lift(prober, isTerminated);
            placeByScore(prober, settings.search());
            return new Completion(prober, isTerminated).complete(prober.unplacedItems());
        });
    }

    /** Runs a construction that returns its misfits. If it falls short, a first fit from the same start gets a try. */
    private int[] againstFirstFit(Function<Prober, int[]> construction) {
        var prober = new Prober(layout);
        var firstFit = new FirstFit(prober, isTerminated);
        int[] misfits = construction.apply(prober);
        if (!settings.triesFirstFit() || (misfits.length == 0 && prober.isFeasible())) {
            return misfits;
        }
        var better = firstFit.challenge(entityTraits::firstFitOrder);
        better.ifPresent(kept -> shortcuts.add("a first fit scored better, and was kept"));
        return better.orElse(misfits);
    }

    private void placeByScore(Prober prober, Search search) {
        if (prober.unplacedItems().length == 0) {
            return;
        }
        var traits = entityTraits.onScore(prober, isTerminated);
        var board = new ScoreBoard(prober, isTerminated);
        var best = search(search, () -> board, traits, settings.budgetOnScore(), 1);
        shortcuts.addAll(board.shortcuts());
        prober.restore(best.placement());
    }

    private Construction search(
            Search search, Supplier<Board> newBoard, Traits traits, Budget budget, int threadCount) {
        long start = System.nanoTime();
        try (var workers = new Workers(threadCount, isTerminated)) {
            var trials = new Trials(workers, newBoard, traits, budget, settings.seed());
            var winner = search.run(ordering, trials);
            ordering = winner.ordering();
            passes += trials.passes();
            skipped += winner.construction().skipped();
            iterations += winner.construction().iterations();
            passNanos += System.nanoTime() - start;
            return winner.construction();
        }
    }

    private static void checkVariables(WorkingSolution working) {
        var classes = working.entityClasses();
        var sequences = classes.stream()
                .flatMap(entityClass -> entityClass.sequenceVariables().stream()
                        .map(name -> entityClass.type().getSimpleName() + "." + name))
                .toList();
        if (sequences.isEmpty()) {
            return;
        }
        if (classes.stream()
                .allMatch(entityClass -> entityClass.basicVariables().isEmpty())) {
            throw new IllegalStateException(
                    ("Fuzzy construction assigns basic planning variables, but this model has only"
                                    + " list or chained variables %s. Maybe use <constructionHeuristic/> instead?")
                            .formatted(sequences));
        }
        LOGGER.warn(
                "Fuzzy construction leaves the list or chained variables {} untouched."
                        + " A <constructionHeuristic> phase must assign them before local search.",
                sequences);
    }

    private ConstructionReport report(int[] misfits) {
        var unplaced = Arrays.stream(misfits)
                .mapToObj(item -> layout.items().get(item).entity())
                .toList();
        int movable =
                (int) layout.items().stream().filter(item -> !item.isPinned()).count();
        return new Report(
                ordering.name(),
                ordering.cutPointsText(),
                passes,
                movable - unplaced.size(),
                skipped,
                iterations,
                unplaced,
                Duration.ofNanos(passNanos));
    }

    private void log(ConstructionReport report) {
        var notes = Stream.concat(entityTraits.notes().stream(), shortcuts.stream())
                .map(note -> "; " + note)
                .collect(joining());
        LOGGER.info(
                "Fuzzy construction ended: placed ({}), unplaced ({}), skipped ({}), rescheduling iterations ({}),"
                        + " time spent ({} ms), of which in passes ({} ms), variable ({}), ordering ({}), search ({}), passes ({}){}.{}",
                report.placed(),
                report.unplacedEntities().size(),
                skipped,
                iterations,
                (System.nanoTime() - startNanos) / 1_000_000,
                report.passTime().toMillis(),
                layout.periodNames(),
                ordering.name(),
                settings.search(),
                passes,
                notes,
                settings.search() == Search.GRID
                        ? " To repeat it without a search: <property name=\"cutPoints\" value=\"%s\"/>"
                                .formatted(report.cutPoints())
                        : "");
    }
}
