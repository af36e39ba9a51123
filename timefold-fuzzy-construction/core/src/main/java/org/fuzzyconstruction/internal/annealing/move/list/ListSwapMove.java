package org.fuzzyconstruction.internal.annealing.move.list;

import static org.fuzzyconstruction.internal.host.Axis.NONE;

import java.util.random.RandomGenerator;
import org.fuzzyconstruction.internal.lists.Stretches;

/** A stretch changes places with one that starts at or behind a near element. An optional element may take another's place. */
record ListSwapMove(Drafts drafts) implements ListMoveKind {
    @Override
    public void propose(Judge judge, RandomGenerator random) {
        var plan = drafts.plan();
        int element = drafts.anyElement(random);
        int partner = drafts.partnerOf(element, random);
        int list = plan.listOf(element);
        if (list == NONE) {
            return;
        }
        int index = plan.indexOf(element);
        int other = plan.listOf(partner);
        if (other == NONE) {
            if (plan.lists().accepts(list, partner)) {
                plan.set(list, Stretches.replace(plan.get(list), index, index + 1, partner));
            }
        } else {
            int otherIndex = Math.min(plan.get(other).length - 1, plan.indexOf(partner) + random.nextInt(2));
            if (other == list) {
                swapWithin(list, Math.min(index, otherIndex), Math.max(index, otherIndex), random);
            } else {
                swapBetween(list, index, other, otherIndex, random);
            }
        }
        drafts.offer(judge, element, partner);
    }

    private void swapWithin(int list, int early, int late, RandomGenerator random) {
        int[] elements = drafts.plan().get(list);
        int earlyEnd = early + Drafts.stretchLength(late - early, random);
        int lateEnd = late + Drafts.stretchLength(elements.length - late, random);
        int[] half = Stretches.replace(elements, late, lateEnd, Stretches.of(elements, early, earlyEnd));
        drafts.plan().set(list, Stretches.replace(half, early, earlyEnd, Stretches.of(elements, late, lateEnd)));
    }

    private void swapBetween(int list, int index, int other, int otherIndex, RandomGenerator random) {
        var plan = drafts.plan();
        int end = index + Drafts.stretchLength(plan.get(list).length - index, random);
        int otherEnd = otherIndex + Drafts.stretchLength(plan.get(other).length - otherIndex, random);
        int[] leaving = Stretches.of(plan.get(list), index, end);
        int[] coming = Stretches.of(plan.get(other), otherIndex, otherEnd);
        if (plan.accepts(list, coming) && plan.accepts(other, leaving)) {
            plan.set(list, Stretches.replace(plan.get(list), index, end, coming));
            plan.set(other, Stretches.replace(plan.get(other), otherIndex, otherEnd, leaving));
        }
    }
}
