package org.fuzzyconstruction.internal.host;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.fuzzyconstruction.internal.host.ListVariable.Splice;

/**
 * The lists of a working solution, as far as they are not pinned. Lists and elements have numbers, so a list is an array, which is never
 * changed once it is made. New lists are staged, and Timefold hears only of what differs when it is next asked. So a change that
 * is taken back costs nothing of its own.
 */
public final class Lists {
    private static final int[] EMPTY = {};

    /** Timefold keeps a table as large as the most elements that ever left at once, and wipes all of it after every change. */
    private static final int MOST_LEAVING = 40;

    private final Optional<ListVariable> variable;
    private final List<Object> owners;
    private final ElementNumbers numbers = new ElementNumbers();
    private final List<Object> elements = numbers.elements();
    private final int[] pinnedCounts;

    /** Empty if all lists accept all elements. */
    private final List<BitSet> ranges = new ArrayList<>();

    private final int[][] shown;
    private final int[][] staged;
    private final BitSet differing = new BitSet();

    /** For each element, how often it comes less how often it goes. All zero between two changes. */
    private final int[] balance;

    public Lists(Optional<ListVariable> variable, Predicate<Object> isMovable) {
        this.variable = variable;
        variable.ifPresent(known -> numbers.addAll(known, isMovable));
        owners = variable.stream()
                .flatMap(known -> known.owners().stream()
                        .filter(owner -> isMovable.test(owner)
                                && known.pinnedCount(owner) <= known.get(owner).size()))
                .toList();
        pinnedCounts = owners.stream()
                .mapToInt(owner -> variable.orElseThrow().pinnedCount(owner))
                .toArray();

        for (Object owner : owners) {
            variable.orElseThrow().ownRangeOf(owner).map(numbers::in).ifPresent(ranges::add);
        }
        shown = IntStream.range(0, owners.size()).mapToObj(this::read).toArray(int[][]::new);
        staged = shown.clone();
        balance = new int[elements.size()];
    }

    private int[] read(int list) {
        return open(list).stream().mapToInt(numbers::of).toArray();
    }

    private List<Object> open(int list) {
        var whole = variable.orElseThrow().get(owners.get(list));
        return whole.subList(pinnedCounts[list], whole.size());
    }

    /** Whether there is nothing to decide. */
    public boolean isVoid() {
        return owners.isEmpty() || elements.isEmpty();
    }

    public String name() {
        return variable.orElseThrow().name();
    }

    public int listCount() {
        return owners.size();
    }

    public int elementCount() {
        return elements.size();
    }

    /** By their numbers. */
    public List<Object> elements() {
        return elements;
    }

    /** See {@link ListVariable#inTurn}. */
    public int[] inTurn() {
        return variable.orElseThrow().inTurn(elements).stream()
                .mapToInt(numbers::of)
                .toArray();
    }

    public boolean areOptional() {
        return variable.filter(ListVariable::allowsUnassigned).isPresent();
    }

    public boolean hasPinnedStart(int list) {
        return pinnedCounts[list] > 0;
    }

    public boolean accepts(int list, int element) {
        return ranges.isEmpty() || ranges.get(list).get(element);
    }

    /** The elements that it accepts. */
    public IntStream rangeOf(int list) {
        return ranges.isEmpty() ? IntStream.range(0, elementCount()) : ranges.get(list).stream();
    }

    public int[] get(int list) {
        return staged[list];
    }

    public List<int[]> present() {
        return List.of(staged);
    }

    /** The elements that are in no list. */
    public IntStream unassigned() {
        var assigned = new BitSet();
        Arrays.stream(staged).flatMapToInt(Arrays::stream).forEach(assigned::set);
        return IntStream.range(0, elementCount()).filter(element -> !assigned.get(element));
    }

    /** Those that leave the solution uninitialised, though some list would accept them. */
    public int[] missing() {
        return areOptional()
                ? EMPTY
                : unassigned()
                        .filter(element -> IntStream.range(0, listCount()).anyMatch(list -> accepts(list, element)))
                        .toArray();
    }

    /** Returns whether that is another array than before. By the next {@link #show}, no element may be in two lists. */
    public boolean stage(int list, int[] someElements) {
        boolean differs = staged[list] != someElements;
        staged[list] = someElements;
        differing.set(list);
        return differs;
    }

    /** Brings the working solution up to date. */
    public void show() {
        if (differing.isEmpty()) {
            return;
        }
        int leavingCount = 0;
        for (int list = differing.nextSetBit(0); list >= 0; list = differing.nextSetBit(list + 1)) {
            leavingCount += shown[list].length - staged[list].length;
        }
        if (leavingCount > MOST_LEAVING) {
            shortenBitByBit();
        }
        showAtOnce();
    }

    private void shortenBitByBit() {
        int[][] wanted = staged.clone();
        int[] changed = differing.stream().toArray();
        differing.clear();
        try {
            for (int list : changed) {
                while (shown[list].length > 0 && shown[list] != wanted[list]) {
                    stage(list, Arrays.copyOf(shown[list], Math.max(0, shown[list].length - MOST_LEAVING)));
                    showAtOnce();
                }
            }
        } finally {
            Arrays.stream(changed).forEach(list -> stage(list, wanted[list]));
        }
    }

    private void showAtOnce() {
        var splices = new ArrayList<Splice>();
        var leaving = new ArrayList<>();
        var arriving = new ArrayList<>();
        var stretches = new ArrayList<Difference>();
        for (int list = differing.nextSetBit(0); list >= 0; list = differing.nextSetBit(list + 1)) {
            var difference = Difference.of(shown[list], staged[list]);
            shown[list] = staged[list];
            if (!difference.isVoid()) {
                stretches.add(difference);
                splices.add(spliceOf(list, difference));
            }
        }
        differing.clear();
        for (var stretch : stretches) {
            collect(stretch.before(), stretch.from(), stretch.endBefore(), leaving);
            collect(stretch.after(), stretch.from(), stretch.endAfter(), arriving);
        }
        if (!splices.isEmpty()) {
            variable.orElseThrow().change(splices, leaving, arriving);
        }
    }

    private Splice spliceOf(int list, Difference difference) {
        var coming = new ArrayList<>(difference.endAfter() - difference.from());
        for (int i = difference.from(); i < difference.endBefore(); i++) {
            balance[difference.before()[i]]--;
        }
        for (int i = difference.from(); i < difference.endAfter(); i++) {
            balance[difference.after()[i]]++;
            coming.add(elements.get(difference.after()[i]));
        }
        return new Splice(
                owners.get(list),
                pinnedCounts[list] + difference.from(),
                pinnedCounts[list] + difference.endBefore(),
                coming);
    }

    private void collect(int[] list, int from, int to, List<Object> unbalanced) {
        for (int i = from; i < to; i++) {
            if (balance[list[i]] != 0) {
                balance[list[i]] = 0;
                unbalanced.add(elements.get(list[i]));
            }
        }
    }

    /** Returns to lists that the model has accepted before, from some on which it failed. */
    void recover(List<int[]> accepted, Runnable rebuild) {
        for (int list = 0; list < listCount(); list++) {
            shown[list] = read(list);
            stage(list, accepted.get(list));
        }
        try {
            show();
        } catch (ModelFailure e) {
            for (int list = 0; list < listCount(); list++) {
                var open = open(list);
                open.clear();
                Arrays.stream(accepted.get(list)).mapToObj(elements::get).forEach(open::add);
            }
        }
        rebuild.run();
        // A listener that threw may have left shadow variables behind.
        for (int list = 0; list < listCount(); list++) {
            var same = new Splice(
                    owners.get(list),
                    pinnedCounts[list],
                    pinnedCounts[list] + accepted.get(list).length,
                    List.copyOf(open(list)));
            variable.orElseThrow().change(List.of(same), List.of(), List.of());
        }
    }
}
