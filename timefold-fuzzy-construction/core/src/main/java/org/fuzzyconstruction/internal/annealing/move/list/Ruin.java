package org.fuzzyconstruction.internal.annealing.move.list;

import static org.fuzzyconstruction.internal.host.Axis.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.random.RandomGenerator;
import org.fuzzyconstruction.internal.lists.Plan;
import org.fuzzyconstruction.internal.lists.Stretches;

/**
 * The adjacent string removal of Christiaens and Vanden Berghe (2020): a few strings, each around one of the elements that are nearest to
 * a seed, and each in another list or far along the same one. Half of them spare some elements in their middle.
 */
record Ruin(Plan plan) {
    /** Of the elements that it takes out. No string is longer. */
    private static final int USUAL_COUNT = 10;

    /** Returns an element of each group that is now out, those near the seed that were already included. */
    int[] around(int seed, RandomGenerator random) {
        var lists = plan.lists();
        double longest = Math.min(USUAL_COUNT, Math.max(1, (double) lists.elementCount() / plan.usedListCount()));
        int stringsLeft = (int) (1 + random.nextDouble() * (4 * USUAL_COUNT / (1 + longest) - 1));
        int waitingLeft = 1 + random.nextInt(2 * USUAL_COUNT);
        var out = new BitSet();
        var centres = new ArrayList<Integer>();
        int[] near = plan.tables().nearness().to(seed);
        for (int rank = -1; rank < near.length; rank++) {
            int element = rank < 0 ? seed : near[rank];
            if (plan.listOf(element) == NONE) {
                if (waitingLeft-- > 0) {
                    out.set(element);
                }
            } else if (centres.size() < stringsLeft && isApart(element, centres)) {
                centres.add(element);
                markString(element, longest, out, random);
            }
        }
        return takeOut(out);
    }

    private boolean isApart(int element, List<Integer> centres) {
        for (int centre : centres) {
            if (plan.listOf(centre) == plan.listOf(element)
                    && Math.abs(plan.indexOf(centre) - plan.indexOf(element)) <= 2 * USUAL_COUNT) {
                return false;
            }
        }
        return true;
    }

    private void markString(int element, double longest, BitSet out, RandomGenerator random) {
        int[] elements = plan.get(plan.listOf(element));
        int length = (int) (1 + random.nextDouble() * Math.min(elements.length, longest));
        int spared = length > 1 && length < elements.length && random.nextBoolean()
                ? 1 + random.nextInt(Math.min(elements.length - length, USUAL_COUNT))
                : 0;
        int span = length + spared;
        int index = plan.indexOf(element);
        int first = random.nextInt(Math.max(0, index - span + 1), Math.min(index, elements.length - span) + 1);
        int beforeSpared = spared == 0 ? length : 1 + random.nextInt(length - 1);
        for (int i = 0; i < length; i++) {
            out.set(elements[first + i + (i < beforeSpared ? 0 : spared)]);
        }
    }

    private int[] takeOut(BitSet out) {
        var ties = plan.tables().ties();
        int[] leaders = out.stream().map(element -> ties.groupOf(element)[0]).toArray();
        var taken = new int[leaders.length];
        int count = 0;
        out.clear();
        for (int leader : leaders) {
            if (!out.get(leader)) {
                taken[count++] = leader;
                for (int element : ties.groupOf(leader)) {
                    out.set(element);
                }
            }
        }
        for (int element = out.nextSetBit(0); element >= 0; element = out.nextSetBit(element + 1)) {
            removeRun(element, out);
        }
        return Arrays.copyOf(taken, count);
    }

    private void removeRun(int element, BitSet out) {
        int list = plan.listOf(element);
        if (list != NONE) {
            int[] elements = plan.get(list);
            int from = plan.indexOf(element);
            int to = from + 1;
            while (from > 0 && out.get(elements[from - 1])) {
                from--;
            }
            while (to < elements.length && out.get(elements[to])) {
                to++;
            }
            plan.set(list, Stretches.replace(elements, from, to));
        }
    }
}
