package org.fuzzyconstruction.internal.construction;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.IntSupplier;
import org.fuzzyconstruction.ConstructionReport;
import org.fuzzyconstruction.internal.conflicts.ConflictMapping;
import org.fuzzyconstruction.internal.construction.ordering.Measure;
import org.fuzzyconstruction.internal.construction.ordering.Ordering;
import org.fuzzyconstruction.internal.construction.ordering.Traits;
import org.fuzzyconstruction.internal.construction.pass.Board;
import org.fuzzyconstruction.internal.construction.pass.ConflictBoard;
import org.fuzzyconstruction.internal.construction.pass.Construction;
import org.fuzzyconstruction.internal.construction.pass.Pass;
import org.fuzzyconstruction.internal.construction.pass.Strategy;
import org.fuzzyconstruction.internal.construction.score.Prober;
import org.fuzzyconstruction.internal.construction.score.ScoreBoard;
import org.fuzzyconstruction.internal.construction.search.PassSetup;
import org.fuzzyconstruction.internal.construction.search.Search;
import org.fuzzyconstruction.internal.construction.search.SearchLimits;
import org.fuzzyconstruction.internal.construction.search.Trials;
import org.fuzzyconstruction.internal.host.Budget;
import org.fuzzyconstruction.internal.host.Decisions;
import org.fuzzyconstruction.internal.host.Layout;
import org.fuzzyconstruction.internal.host.Placement;
import org.fuzzyconstruction.internal.host.Scorer;
import org.fuzzyconstruction.internal.host.Stopwatch;
import org.fuzzyconstruction.internal.host.Workers;

/** Runs the passes of one phase, on the conflict model or by the score, and keeps count of them. */
public final class Passes {
    private final PassSettings settings;
    private final Decisions decisions;
    private final Stopwatch ofPhase;
    private final BooleanSupplier isStopped;
    private final EntityTraits traits;
    private final Set<String> notes = new LinkedHashSet<>();
    private Ordering ordering;
    private Search lastSearch;
    private long count;
    private long nanos;
    private int skipped;
    private int iterations;

    public Passes(PassSettings settings, Decisions decisions, Budget budget) {
        this.settings = settings;
        this.decisions = decisions;
        ofPhase = budget.watch();
        isStopped = budget::isSpent;
        traits = new EntityTraits(decisions, settings, notes::add);
        ordering = settings.ordering();
        lastSearch = settings.search();
    }

    /** The search's best pass. */
    public Placement searchOn(ConflictMapping mapping) {
        return searchOn(mapping, traits.onModel(mapping), false);
    }

    Placement searchOnLearnt(ConflictMapping mapping) {
        return searchOn(mapping, traits.onLearntModel(mapping), true);
    }

    private Placement searchOn(ConflictMapping mapping, Traits measured, boolean isLearnt) {
        lastSearch = settings.searchOnModel();
        var setup = PassSetup.of(mapping.model(), mapping.present(), measured);
        return search(lastSearch, setup, settings.limitsOn(mapping.model(), isLearnt), settings.threadCount())
                .placement();
    }

    /** One pass in which the conflict model says what is valid, and the score what is cheapest. */
    Placement guideByScore(ConflictMapping mapping, Scorer scorer) {
        var watch = ofPhase.lap();
        var board = new ConflictBoard(mapping.model(), mapping.present());
        var strategy = ordering.on(board, traits.onLearntModel(mapping), tieOrder(mapping.layout()));
        var choice = new ScoreChoice(scorer, mapping, board, strategy.tieOrder());
        var construction = new Pass(board, strategy, isStopped).construct(settings.seed(), choice::place);
        count++;
        nanos += watch.nanos();
        return noted(construction).placement();
    }

    private int[] tieOrder(Layout layout) {
        return settings.isDefault()
                ? layout.weakestFirst()
                : Strategy.lastOfEquals(layout.periodAxis().size());
    }

    /** A result at once: the first fit as the conflict model sees it or, if that leaves items out, one short pass. */
    public Construction sketchOn(ConflictMapping mapping) {
        var board = new ConflictBoard(mapping.model(), mapping.present());
        var ranks = new IdentityHashMap<Object, Integer>();
        decisions.basicClasses().stream()
                .flatMap(entityClass -> entityClass.hardestFirst().stream())
                .forEach(entity -> ranks.putIfAbsent(entity, ranks.size()));
        var inTurn = new Traits(
                board.itemCount(),
                measure -> mapping.periodEntities().stream()
                        .mapToDouble(item -> ranks.size() - requireNonNull(ranks.get(item.entity())))
                        .toArray());
        var firstFit = Ordering.of(List.of(Measure.LE), null, null)
                .on(board, inTurn, mapping.layout().weakestFirst());
        var sketch = new Pass(board, firstFit, isStopped).attempt(settings.seed());
        return sketch.unplaced() == 0
                ? sketch
                : new Pass(board, ordering.on(board, traits.onModel(mapping)), isStopped).attempt(settings.seed());
    }

    /** The search's best pass on a board that asks for the score, and has a rule of its own for ties. */
    public Placement searchOn(Board board, Traits measured) {
        var setup = new PassSetup(() -> board, measured, Strategy.lastOfEquals(board.slotCount()));
        return search(settings.search(), setup, settings.limitsOnScore(), () -> 1)
                .placement();
    }

    /** Places the unplaced items, as far as that goes. */
    void placeByScore(Prober prober, Search search) {
        var layout = prober.layout();
        var measured = traits.onScore(prober);
        var board = new ScoreBoard(
                prober, ordering.measures().contains(Measure.LE) ? measured.normalised(Measure.LE) : item -> 0);

        var best = search(
                search, new PassSetup(() -> board, measured, tieOrder(layout)), settings.limitsOnScore(), () -> 1);
        prober.restore(best.placement());
        board.shortcut().ifPresent(notes::add);
    }

    private Construction search(Search search, PassSetup setup, SearchLimits limits, IntSupplier threadCount) {
        var watch = ofPhase.lap();
        try (var workers = new Workers(threadCount, isStopped)) {
            var trials = new Trials(workers, setup, limits, watch, settings.seed());
            try {
                var winner = search.run(ordering, trials);
                ordering = winner.ordering();
                return noted(winner.construction());
            } finally {
                count += trials.passes();
                nanos += watch.nanos();
            }
        }
    }

    private Construction noted(Construction winner) {
        skipped += winner.skipped();
        iterations += winner.iterations();
        return winner;
    }

    /** The one that ran on the conflict model, or else the one for the score. */
    public Search search() {
        return lastSearch;
    }

    public PassSettings settings() {
        return settings;
    }

    public EntityTraits traits() {
        return traits;
    }

    /** What the log should add, such as the shortcuts taken. Not a copy. */
    public Set<String> notes() {
        return notes;
    }

    public ConstructionReport report(List<Object> unplaced) {
        return new Report(
                ordering.name(),
                ordering.cutPointsText(),
                count,
                decisions.placeables().size() - unplaced.size(),
                skipped,
                iterations,
                List.copyOf(unplaced),
                Duration.ofNanos(nanos));
    }
}
