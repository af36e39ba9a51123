package org.fuzzyconstruction.internal.construction.score;

import static java.util.Objects.requireNonNull;
import static org.fuzzyconstruction.internal.host.Axis.NONE;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.fuzzyconstruction.internal.host.Assignment;
import org.fuzzyconstruction.internal.host.Decision;
import org.fuzzyconstruction.internal.host.Layout;
import org.fuzzyconstruction.internal.host.PeriodEntity;
import org.fuzzyconstruction.internal.host.Placement;
import org.fuzzyconstruction.internal.host.ScoreLevels;
import org.fuzzyconstruction.internal.host.Scorer;
import org.jspecify.annotations.Nullable;

/** Puts items into the working solution and takes them out, and knows which slot each has. */
public final class Prober {
    /** The combination in which all other variables are null. */
    static final int UNASSIGNED = 0;

    private final Scorer scorer;
    private final Layout layout;
    private final Baselines baselines;
    private final int[] slotOf;
    private final int[] combinationOf;
    private final List<List<Decision>> others;
    private final List<List<@Nullable Object>> combinations = new ArrayList<>(List.of(List.of()));
    private final Map<List<@Nullable Object>, Integer> combinationNumbers = new HashMap<>();
    private final int[] favourites;

    /** A way to place an item, and the score with it. */
    record Option(int slot, List<@Nullable Object> otherValues, ScoreLevels score) {
        boolean beats(@Nullable Option other) {
            return other == null || score.beats(other.score);
        }
    }

    public Prober(Scorer scorer, Layout layout) {
        this.scorer = scorer;
        this.layout = layout;
        baselines = new Baselines(scorer, itemCount());
        slotOf = new int[itemCount()];
        combinationOf = new int[itemCount()];
        favourites = new int[itemCount()];
        others = layout.periodEntities().stream()
                .map(periodEntity -> periodEntity.decisions().skip(1).toList())
                .toList();
        catchUp();
    }

    /** Reads the solution again, after others have changed it. */
    public void catchUp() {
        for (int index = 0; index < itemCount(); index++) {
            slotOf[index] =
                    periodEntity(index).isAssigned() ? periodEntity(index).slot() : NONE;
            combinationOf[index] = number(otherValues(index));
        }
    }

    public Scorer scorer() {
        return scorer;
    }

    public Layout layout() {
        return layout;
    }

    public Baselines baselines() {
        return baselines;
    }

    public int itemCount() {
        return layout.periodEntities().size();
    }

    public PeriodEntity periodEntity(int index) {
        return layout.periodEntities().get(index);
    }

    public int slotOf(int item) {
        return slotOf[item];
    }

    int combinationOf(int item) {
        return combinationOf[item];
    }

    public int[] unplacedItems() {
        return movableItems().filter(item -> slotOf[item] == NONE).toArray();
    }

    int[] placedItems() {
        return movableItems().filter(item -> slotOf[item] != NONE).toArray();
    }

    IntStream movableItems() {
        return IntStream.range(0, itemCount())
                .filter(item -> !periodEntity(item).isPinned());
    }

    /** About how many probes it takes to find the best values of the other variables in one slot. */
    long combinationCount(int item) {
        return 1
                + parts(item, false).stream()
                        .mapToLong(part -> part.probeCount() - 1)
                        .sum();
    }

    ScoreLevels score() {
        return scorer.score();
    }

    void put(int item, Option choice) {
        put(item, choice.slot, number(choice.otherValues));
    }

    /** The slot may be {@code NONE}, for an item that is left out. */
    void put(int item, int slot, int combination) {
        slotOf[item] = slot;
        combinationOf[item] = combination;
        setPeriod(item, slot);
        var values = combinations.get(combination);
        for (int i = 0; i < others.get(item).size(); i++) {
            scorer.set(others.get(item).get(i), combination == UNASSIGNED ? null : values.get(i));
        }
    }

    /** Without a look at the score. Items spread over the other variables' values. */
    void putBlindly(int item, int slot) {
        parts(item, false).forEach(part -> part.take(item));
        put(item, slot, number(otherValues(item)));
    }

    public void lift(int item) {
        put(item, NONE, UNASSIGNED);
    }

    public Placement placement() {
        return new Placement(slotOf.clone(), combinationOf.clone());
    }

    public void restore(Placement placement) {
        movableItems().forEach(item -> restore(item, placement));
    }

    void restore(int item, Placement placement) {
        put(item, placement.slots()[item], placement.combinations()[item]);
    }

    /** Runs some probes on a board without movable items, and puts them back however that ends. */
    void onEmptyBoard(Runnable probes) {
        var before = placement();
        try {
            movableItems().forEach(this::lift);
            probes.run();
        } finally {
            restore(before);
        }
    }

    /**
     * The best that a lifted item can do in a slot, valid or not. Its followers choose one after another.
     *
     * @param mayBeNull false to fill in just the optional variables that it {@linkplain Baselines#wants wants}
     */
    Option bestIn(int item, int slot, ScoreLevels without, boolean mayBeNull) {
        try {
            setPeriod(item, slot);
            for (var part : parts(item, mayBeNull)) {
                part.takeBest(score -> scorer.isUnbeatable(without, score));
            }
            return new Option(slot, otherValues(item), score());
        } finally {
            takeBack(item, without);
        }
    }

    /** The best that a lifted item can do at all, with null as a value where that is allowed. */
    Option leastBad(int item, int[] slots, ScoreLevels without) {
        var period = periodEntity(item).period();
        Option best = period.isOptional() && !period.isFixed() || slots.length == 0
                ? bestIn(item, NONE, without, true)
                : null;
        for (int i = 0; i < slots.length && (best == null || !scorer.isUnbeatable(without, best.score)); i++) {
            var choice = bestIn(item, slots[i], without, true);
            best = choice.beats(best) ? choice : best;
        }
        return requireNonNull(best);
    }

    /** Whether a lifted item can take a slot, given the score without it. */
    boolean fits(int item, int slot, ScoreLevels without) {
        return fits(item, slot, without, Integer.MAX_VALUE);
    }

    /** The same after at most so many tries of the other variables' values, starting from those that last suited it. */
    boolean fits(int item, int slot, ScoreLevels without, int mostTries) {
        try {
            setPeriod(item, slot);
            for (var part : parts(item, false)) {
                var found = part.takeAny(favourites[item], mostTries, score -> baselines.isMet(item, without, score));
                favourites[item] = found.isGoodEnough() ? found.number() : favourites[item];
            }
            return baselines.isMet(item, without, score());
        } finally {
            takeBack(item, without);
        }
    }

    private void takeBack(int item, ScoreLevels without) {
        lift(item);
        scorer.assume(without);
    }

    private void setPeriod(int item, int slot) {
        scorer.set(periodEntity(item).period(), periodEntity(item).axis().valueOrNull(slot));
    }

    private List<Combinations> parts(int index, boolean mayBeNull) {
        var periodEntity = periodEntity(index);
        if (periodEntity.others().isEmpty()) {
            return List.of();
        }
        var parts = new ArrayList<Combinations>(periodEntity.others().size());
        for (var part : periodEntity.others()) {
            parts.add(new Combinations(
                    scorer, mayBeNull ? part : baselines.wantedOf(part), mayBeNull, periodEntity.slots().length));
        }
        return parts;
    }

    private List<@Nullable Object> otherValues(int item) {
        return others.get(item).isEmpty()
                ? List.of()
                : Assignment.of(others.get(item)).values();
    }

    private int number(List<@Nullable Object> values) {
        return values.isEmpty()
                ? UNASSIGNED
                : combinationNumbers.computeIfAbsent(values, key -> {
                    combinations.add(key);
                    return combinations.size() - 1;
                });
    }
}
