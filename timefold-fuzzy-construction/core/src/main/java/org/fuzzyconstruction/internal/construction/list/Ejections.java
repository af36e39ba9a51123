package org.fuzzyconstruction.internal.construction.list;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.random.RandomGenerator;
import org.fuzzyconstruction.internal.construction.pass.Board;
import org.fuzzyconstruction.internal.lists.Insertion;
import org.fuzzyconstruction.internal.lists.Plan;
import org.fuzzyconstruction.internal.lists.Stretches;

/** Finds the fewest items that must leave a list for another to have a valid position there. */
record Ejections(Plan plan, Items items, Insertion insertion, double[] valid, IntPredicate mayLeave) {
    private static final int MOST_LISTS = 8;
    private static final int MOST_SUSPECTS = 24;

    /** Each single item that would do, in the near lists. If there is none, a set for each list, from which none can be spared. */
    List<Board.Opening> openingsFor(int item, RandomGenerator random) {
        int[] lists = Arrays.stream(insertion.listsNear(items.elementsOf(item)))
                .limit(MOST_LISTS)
                .toArray();
        var singles = Arrays.stream(lists)
                .boxed()
                .flatMap(list -> Arrays.stream(suspectsIn(list, random))
                        .filter(suspect -> fitsWithout(item, list, suspect))
                        .mapToObj(suspect -> new Board.Opening(list, new int[] {suspect})))
                .toList();
        return !singles.isEmpty()
                ? singles
                : Arrays.stream(lists)
                        .boxed()
                        .flatMap(list -> severalIn(list, item, random).stream())
                        .toList();
    }

    private int[] suspectsIn(int list, RandomGenerator random) {
        int[] suspects = Arrays.stream(items.in(list)).filter(mayLeave).toArray();
        Stretches.shuffle(suspects, random);
        return Stretches.of(suspects, 0, Math.min(suspects.length, MOST_SUSPECTS));
    }

    private Optional<Board.Opening> severalIn(int list, int item, RandomGenerator random) {
        int[] blockers = suspectsIn(list, random);
        if (!fitsWithout(item, list, blockers)) {
            return Optional.empty();
        }
        for (int index = blockers.length - 1; index >= 0; index--) {
            int[] fewer = Stretches.replace(blockers, index, index + 1);
            blockers = fitsWithout(item, list, fewer) ? fewer : blockers;
        }
        return Optional.of(new Board.Opening(list, blockers));
    }

    private boolean fitsWithout(int item, int list, int... leaving) {
        try {
            Arrays.stream(leaving).forEach(items::remove);
            return insertion.cheapestIn(list, items.elementsOf(item), valid).isPresent();
        } finally {
            plan.undo();
        }
    }
}
