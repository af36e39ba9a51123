package org.fuzzyconstruction;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.fuzzyconstruction.internal.construction.PassSettings;
import org.fuzzyconstruction.internal.construction.fuzzy.RuleTable;
import org.fuzzyconstruction.internal.construction.ordering.Measure;
import org.fuzzyconstruction.internal.construction.ordering.Ordering;
import org.fuzzyconstruction.internal.construction.ordering.OrderingNames;
import org.fuzzyconstruction.internal.construction.search.Search;
import org.fuzzyconstruction.internal.construction.search.SearchLimits;
import org.fuzzyconstruction.internal.host.Processors;
import org.fuzzyconstruction.internal.host.RunningPhase;
import org.fuzzyconstruction.internal.host.UserClasses;
import org.fuzzyconstruction.internal.host.WorkingSolution;
import org.fuzzyconstruction.internal.phase.ConstructionPhase;
import org.fuzzyconstruction.internal.phase.ConstructionSettings;
import org.jspecify.annotations.Nullable;

/**
 * The properties of the construction phase, alike on both Timefold lines. Each setter is also a custom property in
 * solver XML, and all are optional. They hold no state of a run, so one command can serve parallel solvers.
 */
abstract class ConstructionProperties extends PhaseProperties {
    private @Nullable List<Measure> measures;
    private @Nullable List<Double> cutPoints;
    private @Nullable RuleTable rules;
    private @Nullable Search search;
    private long passLimit = Long.MAX_VALUE;
    private double searchSecondsLimit = Double.POSITIVE_INFINITY;
    private @Nullable String enrolmentProperty;
    private boolean triesFirstFit = true;
    private Optional<Boolean> repairsAssigned = Optional.empty();
    private Map<Measure, Criterion<?, ?>> criteria = Map.of();
    private Consumer<? super ConstructionReport> listener = report -> {};

    ConstructionProperties() {}

    /**
     * One to three of {@code LD}, {@code LE}, {@code SD}, {@code LWD}, {@code LCD} and names of {@link Criterion}
     * classes, joined by {@code +}. The default is {@code SD+LE}.
     */
    public void setOrdering(String ordering) {
        var parsed = OrderingNames.parse(ordering);
        criteria = parsed.stream()
                .filter(measure -> !measure.isBuiltIn())
                .collect(toMap(
                        measure -> measure,
                        measure -> UserClasses.instantiate("criterion", measure.name(), Criterion.class)));
        measures = parsed;
        checkOrdering();
    }

    /** One number in [0, 1] for each input, then one for the output, as in {@code 0.5,0.25,0.25}. */
    public void setCutPoints(String cutPoints) {
        this.cutPoints = Ordering.parseCutPoints(cutPoints);
        checkOrdering();
    }

    /**
     * One of {@code VS}, {@code S}, {@code M}, {@code H} and {@code VH} for each combination of the inputs' terms small,
     * medium and high, with the last input changing fastest.
     */
    public void setRules(String rules) {
        this.rules = RuleTable.parse(rules);
        checkOrdering();
    }

    /**
     * {@code none}, {@code grid} or {@code adaptive}. The default is {@code adaptive} with a conflict model, given or learnt, and no ordering, cut points or rules. Otherwise it is {@code none}.
     */
    public void setSearch(String search) {
        this.search = Search.parse(search);
        checkOrdering();
    }

    /** The most passes that a search makes. With the seed, it fixes the result for any thread count. */
    public void setPassLimit(long passLimit) {
        require(passLimit >= 1, "passLimit", passLimit, "1 or more");
        this.passLimit = passLimit;
    }

    /** The most seconds that a search takes. Its first pass places all that it can, and reschedules on while that gains. */
    public void setSearchSecondsLimit(double searchSecondsLimit) {
        require(searchSecondsLimit >= 0, "searchSecondsLimit", searchSecondsLimit, "0 or more");
        this.searchSecondsLimit = searchSecondsLimit;
    }

    /** Without a conflict model: the entity's getter or field that gives its size, a number or a collection. */
    public void setEnrolmentProperty(String enrolmentProperty) {
        this.enrolmentProperty = enrolmentProperty.strip();
    }

    /**
     * With {@code firstFit}, the default, the phase makes Timefold's own first fit too, and never ends worse than that.
     * With {@code none} it does not, and the pass with fewest unplaced entities stays whatever it scores.
     */
    public void setFallback(String fallback) {
        triesFirstFit = isFirstOf("fallback", fallback, "firstFit", "none");
    }

    /**
     * With {@code true}, an assigned entity may move if it breaks a hard constraint or stands in another's
     * way. With {@code false} it is left alone, as by Timefold's own heuristics. The default is {@code true},
     * unless the model seems to rely on its own moves to keep a rule.
     */
    public void setRepairAssigned(String repairAssigned) {
        repairsAssigned = Optional.of(isFirstOf("repairAssigned", repairAssigned, "true", "false"));
    }

    /** Java only: is told, on the solver's thread, what each run of the phase did. */
    public void setListener(Consumer<? super ConstructionReport> listener) {
        this.listener = requireNonNull(listener);
    }

    /** XML sets properties in any order, so a check can only wait for the ordering to be named. */
    private void checkOrdering() {
        if (measures != null) {
            ordering();
        }
    }

    private Ordering ordering() {
        boolean putsSaturationFirst = measures == null && rules == null && model().conflictModel() == null;
        var ordering = Ordering.of(
                measures == null ? Ordering.DEFAULT_MEASURES : measures,
                cutPoints,
                putsSaturationFirst ? Ordering.SATURATION_FIRST.rules() : rules);
        if (search == Search.GRID && !ordering.isFuzzy()) {
            throw new IllegalArgumentException(("The search (grid) tunes cut points, but the ordering (%s) has none."
                            + " Maybe use a fuzzy ordering, such as SD+LE?")
                    .formatted(ordering.name()));
        }
        return ordering;
    }

    void construct(WorkingSolution working, RunningPhase phase) {
        boolean isUntouched = measures == null && cutPoints == null && rules == null;
        var searchOnModel = search == null ? isUntouched ? Search.ADAPTIVE : Search.NONE : search;
        var passes = new PassSettings(
                ordering(),
                criteria,
                search == null ? Search.NONE : search,
                searchOnModel,
                new SearchLimits(passLimit, searchSecondsLimit),
                () -> threadCount().orElseGet(Processors::share),
                randomSeed(phase),
                enrolmentProperty,
                isUntouched && (search == null || search == Search.NONE));
        var settings = new ConstructionSettings(model(), passes, triesFirstFit, repairsAssigned);
        Processors.runPhase(() -> listener.accept(ConstructionPhase.run(working, settings, phase)));
    }
}
