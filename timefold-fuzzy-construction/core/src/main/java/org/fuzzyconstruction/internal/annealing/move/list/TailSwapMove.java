package org.fuzzyconstruction.internal.annealing.move.list;

import static org.fuzzyconstruction.internal.host.Axis.NONE;

import java.util.random.RandomGenerator;
import org.fuzzyconstruction.internal.lists.Stretches;

/** The 2-opt* move: two lists are cut, and each goes on with a part of the other. Now and then they swap all that they hold. */
record TailSwapMove(Drafts drafts) implements ListMoveKind {
    @Override
    public void propose(Judge judge, RandomGenerator random) {
        var plan = drafts.plan();
        int element = drafts.anyElement(random);
        int partner = drafts.partnerOf(element, random);
        int list = plan.listOf(element);
        boolean jumps = plan.listOf(partner) == NONE || Drafts.strays(random);
        int other = jumps ? random.nextInt(plan.lists().listCount()) : plan.listOf(partner);
        if (list == NONE || other == list) {
            return;
        }
        int cut = plan.indexOf(element) + 1;
        if (!jumps) {
            boolean turns = random.nextBoolean();
            int[] others = turns ? Stretches.reversed(plan.get(other)) : plan.get(other);
            swap(
                    list,
                    cut,
                    other,
                    others,
                    turns ? others.length - 1 - plan.indexOf(partner) : plan.indexOf(partner),
                    turns);
        } else if (random.nextBoolean()) {
            swap(list, 0, other, plan.get(other), 0, false);
        } else {
            swap(list, cut, other, plan.get(other), random.nextInt(plan.get(other).length + 1), false);
        }
        drafts.offer(judge, element, partner);
    }

    /** @param turns whether the other's elements are given backwards */
    private void swap(int list, int cut, int other, int[] others, int otherCut, boolean turns) {
        var plan = drafts.plan();
        int[] own = plan.get(list);
        int[] tail = Stretches.of(own, cut, own.length);
        int[] otherTail = Stretches.of(others, otherCut, others.length);
        if (plan.accepts(list, otherTail) && plan.accepts(other, tail)) {
            int[] joined = Stretches.replace(others, otherCut, others.length, tail);
            plan.set(list, Stretches.replace(own, cut, own.length, otherTail));
            plan.set(other, turns ? Stretches.reversed(joined) : joined);
        }
    }
}
