package org.fuzzyconstruction.internal.construction.score;

import static org.fuzzyconstruction.internal.host.Axis.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.fuzzyconstruction.internal.host.Decision;
import org.fuzzyconstruction.internal.host.ScoreLevels;

/** Leaves the solution initialised whatever a pass achieved, because local search cannot start otherwise. */
public final class Completion {
    private final Prober prober;

    public Completion(Prober prober) {
        this.prober = prober;
    }

    /** Moves the items to these slots, or takes them out. Their other variables take the chosen values, or else the best. */
    public void assign(int[] items, int[] slots, Map<Decision, Object> chosen) {
        var scorer = prober.scorer();
        int[] changed = IntStream.range(0, items.length)
                .filter(i -> !prober.periodEntity(items[i]).isPinned() && prober.slotOf(items[i]) != slots[i])
                .toArray();
        Arrays.stream(changed).forEach(i -> prober.lift(items[i]));
        int[] placed = Arrays.stream(changed).filter(i -> slots[i] != NONE).toArray();
        // Periods first, so that a stop costs only the choice of the other values.
        for (int i : placed) {
            prober.put(items[i], slots[i], Prober.UNASSIGNED);
        }
        chosen.forEach(scorer::set);
        for (int i : placed) {
            var periodEntity = prober.periodEntity(items[i]);
            var open = periodEntity
                    .decisions()
                    .skip(1)
                    .filter(decision -> !chosen.containsKey(decision))
                    .toList();
            if (!open.isEmpty()) {
                ScoreLevels without = scorer.score();
                new Combinations(scorer, open, true, periodEntity.slots().length)
                        .takeBest(score -> scorer.isUnbeatable(without, score));
            }
        }
        prober.catchUp();
    }

    /**
     * Gives each unplaced item in turn its least bad values, which may be null.
     *
     * @return the entities that went without a valid slot
     */
    public List<Object> complete() {
        var misfits = new ArrayList<Object>();
        int[] unplaced = prober.unplacedItems();
        Arrays.stream(unplaced).forEach(prober::lift);
        for (int index : unplaced) {
            var periodEntity = prober.periodEntity(index);
            ScoreLevels without = prober.score();
            var choice = prober.leastBad(index, periodEntity.slots(), without);
            prober.put(index, choice);
            boolean isKeptOut = periodEntity
                    .decisions()
                    .anyMatch(decision ->
                            decision.get() == null && prober.baselines().wants(decision));
            if (isKeptOut || !prober.baselines().isMet(index, without, choice.score())) {
                misfits.add(periodEntity.entity());
            }
        }
        return misfits;
    }
}
