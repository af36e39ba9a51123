package org.fuzzyconstruction.internal.lists;

import static org.fuzzyconstruction.internal.host.Axis.NONE;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.fuzzyconstruction.internal.host.Difference;
import org.fuzzyconstruction.internal.host.Lists;
import org.fuzzyconstruction.internal.host.Scorer;
import org.fuzzyconstruction.internal.host.Stopped;

/**
 * The lists as a search holds them. Changes make a <em>draft</em>, which is then committed or undone. Timefold sees the draft if it is
 * asked for a score.
 */
public final class Plan {
    final Scorer scorer;
    private final Lists lists;
    private final ListTables tables;
    private final Sequence[] draft;
    private final Sequence[] committed;
    private final BitSet touched = new BitSet();
    private final BitSet empty = new BitSet();
    private final int[] listOf;
    private final int[] indexOf;
    private final Estimate estimate;
    private long version;

    /** It starts as the working solution stands. */
    public Plan(Scorer scorer, ListTables tables) {
        this.scorer = scorer;
        this.tables = tables;
        lists = scorer.lists();
        draft = new Sequence[lists.listCount()];
        Arrays.fill(draft, Sequence.empty(tables.capacities().size()));
        committed = draft.clone();
        empty.set(0, draft.length);
        listOf = new int[lists.elementCount()];
        indexOf = new int[lists.elementCount()];
        Arrays.fill(listOf, NONE);
        estimate = new Estimate(tables, scorer.scoreEvenIfStopped());
        restore(lists.present());
    }

    public Lists lists() {
        return lists;
    }

    public ListTables tables() {
        return tables;
    }

    /** What the draft would lose. */
    public Estimate estimate() {
        return estimate;
    }

    public int[] get(int list) {
        return draft[list].elements();
    }

    Sequence sequence(int list) {
        return draft[list];
    }

    /** {@code NONE} if it is in none. */
    public int listOf(int element) {
        return listOf[element];
    }

    public int indexOf(int element) {
        return indexOf[element];
    }

    /** The first from this number on, or {@code NONE}. */
    int nextEmpty(int from) {
        return empty.nextSetBit(from);
    }

    /** The same of those that the draft has changed. */
    int nextTouched(int from) {
        return touched.nextSetBit(from);
    }

    /** Grows with each change. */
    long version() {
        return version;
    }

    /** An element that comes from another list must leave that before Timefold is next asked. */
    public void set(int list, int[] elements) {
        var difference = Difference.of(get(list), elements);
        if (!difference.isVoid()) {
            put(list, estimate.change(list, draft[list], difference), difference);
            touched.set(list);
        }
    }

    private void put(int list, Sequence sequence, Difference difference) {
        for (int index = difference.from(); index < difference.endBefore(); index++) {
            int element = difference.before()[index];
            listOf[element] = listOf[element] == list ? NONE : listOf[element];
        }
        int[] elements = sequence.elements();
        for (int index = difference.from(); index < difference.endAfter(); index++) {
            listOf[elements[index]] = list;
        }
        int shifted = difference.endBefore() == difference.endAfter() ? difference.endAfter() : elements.length;
        for (int index = difference.from(); index < shifted; index++) {
            indexOf[elements[index]] = index;
        }
        draft[list] = sequence;
        empty.set(list, elements.length == 0);
        scorer.set(list, elements);
        version++;
    }

    public void remove(int element) {
        if (listOf[element] != NONE) {
            set(listOf[element], Stretches.replace(get(listOf[element]), indexOf[element], indexOf[element] + 1));
        }
    }

    /** Whether the list can take these elements without more overload. */
    public boolean hasRoom(int list, int[] elements) {
        return estimate.overloadOf(list, draft[list], elements) == 0;
    }

    /** The same before the draft. */
    public boolean hadRoom(int list, int[] elements) {
        return estimate.overloadOf(list, committed[list], elements) == 0;
    }

    /** On the level of the legs, in the first list that accepts it. */
    public double costAlone(int element) {
        for (int list = 0; list < draft.length && tables.hasLegs(); list++) {
            if (lists.accepts(list, element)) {
                return tables.alone(list, element, tables.legs().level());
            }
        }
        return 0;
    }

    /** The mean between neighbours, if legs give the cost on this level. Otherwise zero. */
    public double usualLegOn(int level) {
        return Arrays.stream(draft)
                .filter(sequence -> tables.givesCostOn(level))
                .map(Sequence::elements)
                .flatMapToDouble(list -> IntStream.range(1, list.length)
                        .mapToDouble(index -> tables.nearness().distance(list[index - 1], list[index])))
                .average()
                .orElse(0);
    }

    public int usedListCount() {
        return draft.length - empty.cardinality();
    }

    public int hardLevelCount() {
        return scorer.hardLevelCount();
    }

    public boolean accepts(int list, int[] elements) {
        for (int element : elements) {
            if (!lists.accepts(list, element)) {
                return false;
            }
        }
        return true;
    }

    public boolean isChanged() {
        for (int list = touched.nextSetBit(0); list >= 0; list = touched.nextSetBit(list + 1)) {
            if (!Arrays.equals(get(list), committed[list].elements())) {
                return true;
            }
        }
        return false;
    }

    /** Whether each group that the draft has touched is in one list, or in none. */
    public boolean keepsTies() {
        for (int list = touched.nextSetBit(0);
                list >= 0 && tables.ties().count() > 0;
                list = touched.nextSetBit(list + 1)) {
            for (int element : get(list)) {
                for (int other : tables.ties().groupOf(element)) {
                    if (listOf[other] != list) {
                        return false;
                    }
                }
            }
        }
        return true;
    }

    public void commit() {
        for (int list = touched.nextSetBit(0); list >= 0; list = touched.nextSetBit(list + 1)) {
            committed[list] = draft[list];
        }
        endDraft();
    }

    public void undo() {
        for (int list = touched.nextSetBit(0); list >= 0; list = touched.nextSetBit(list + 1)) {
            put(list, committed[list], Difference.of(get(list), committed[list].elements()));
        }
        endDraft();
    }

    private void endDraft() {
        touched.clear();
        estimate.clear();
    }

    /** As they were last committed. */
    public List<int[]> snapshot() {
        var all = new int[committed.length][];
        Arrays.setAll(all, list -> committed[list].elements());
        return Arrays.asList(all);
    }

    /** And commits that. */
    public void restore(List<int[]> snapshot) {
        try {
            IntStream.range(0, draft.length).forEach(list -> set(list, snapshot.get(list)));
        } catch (Stopped e) {
            IntStream.range(0, draft.length).forEach(list -> scorer.set(list, snapshot.get(list)));
            throw e;
        }
        commit();
    }
}
