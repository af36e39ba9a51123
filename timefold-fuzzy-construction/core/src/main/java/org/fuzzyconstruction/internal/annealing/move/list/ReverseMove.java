package org.fuzzyconstruction.internal.annealing.move.list;

import static org.fuzzyconstruction.internal.host.Axis.NONE;

import java.util.random.RandomGenerator;
import org.fuzzyconstruction.internal.lists.Stretches;

/** The 2-opt move: a stretch turns round, so that two near elements of one list become neighbours. */
record ReverseMove(Drafts drafts) implements ListMoveKind {
    @Override
    public void propose(Judge judge, RandomGenerator random) {
        var plan = drafts.plan();
        int element = drafts.anyElement(random);
        int partner = drafts.partnerOf(element, random);
        int list = plan.listOf(element);
        if (list == NONE) {
            return;
        }
        int[] elements = plan.get(list);
        int index = plan.indexOf(element);
        int shift = random.nextInt(2);
        // With a partner in another list, it comes to lie next to home.
        int otherIndex = plan.listOf(partner) == list ? plan.indexOf(partner) : shift == 1 ? -1 : elements.length;
        int from = Math.min(index, otherIndex) + shift;
        int to = Math.max(index, otherIndex) + shift;
        plan.set(list, Stretches.replace(elements, from, to, Stretches.reversed(Stretches.of(elements, from, to))));
        drafts.offer(judge, element, partner);
    }
}
