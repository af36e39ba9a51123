package org.fuzzyconstruction.internal.costs;

import java.util.Arrays;
import java.util.function.ObjLongConsumer;
import org.fuzzyconstruction.internal.host.Stopped;
import org.jspecify.annotations.Nullable;

/**
 * Prices the groups of a {@link GroupTerm} once a move has made all its steps, so the user's code sees no solution between two. A group
 * whose cost is not remembered counts as free until it is asked about, which a move that loses anyway is spared.
 */
final class GroupTally implements CostTerm.Tally {
    private final GroupTerm.Part[] parts;
    private final Memo memo;
    private final Groups groups;
    private final Loads loads;
    private final boolean onlyPenalises;
    private final ObjLongConsumer<@Nullable Object[]> pricing = (tuple, identity) -> price(tuple);
    /** The drafts of the loads that are still to be asked about. */
    private int[] questions = {};

    private int questionCount;
    private long sum;

    GroupTally(GroupTerm term, Memo memo, Asker asker, int[] unassigned) {
        parts = term.parts().toArray(GroupTerm.Part[]::new);
        this.memo = memo;
        groups = new Groups(term.grouping(), false, asker, unassigned);
        loads = groups.loads;
        onlyPenalises = term.parts().stream().allMatch(part -> part.weight() > 0 && part.cost().isNeverNegative);
    }

    @Override
    public long step(int entity, int[] from, int[] to) {
        groups.step(entity, from, to);
        return 0;
    }

    @Override
    public boolean onlyPenalises() {
        return onlyPenalises;
    }

    @Override
    public long settle() {
        try {
            groups.settle();
        } catch (Throwable e) {
            throw blame(e);
        }
        long change = 0;
        for (int draft = 0; draft < loads.draftCount(); draft++) {
            if (groups.differs(draft)) {
                long cost = groups.isVoid(draft) ? 0 : memo.get(Hashes.of(loads.groupOf(draft), loads.loadOf(draft)));
                change += loads.setCost(draft, cost != Memo.UNKNOWN ? cost : putOff(draft));
            }
        }
        return change;
    }

    private long putOff(int draft) {
        if (!onlyPenalises) {
            return ask(draft);
        }
        if (questionCount == questions.length) {
            questions = Arrays.copyOf(questions, 2 * questionCount + 1);
        }
        questions[questionCount++] = draft;
        return 0;
    }

    @Override
    public boolean hasQuestions() {
        return questionCount > 0;
    }

    @Override
    public long askNext() {
        int draft = questions[--questionCount];
        return loads.setCost(draft, ask(draft));
    }

    private long ask(int draft) {
        int group = loads.groupOf(draft);
        long load = loads.loadOf(draft);
        try {
            return groups.ask(group, content -> {
                sum = 0;
                content.emit(load, pricing);
                memo.put(Hashes.of(group, load), sum);
                return sum;
            });
        } catch (Throwable e) {
            throw blame(e);
        }
    }

    private void price(@Nullable Object[] tuple) {
        for (var part : parts) {
            try {
                sum = Math.addExact(
                        sum,
                        Math.multiplyExact(part.weight(), part.cost().ofTuple.applyAsLong(tuple)));
            } catch (Throwable e) {
                part.cost().blame(e);
                throw new TableFailure();
            }
        }
    }

    /** What all the constraints share has thrown, unless one has already taken the blame. */
    private RuntimeException blame(Throwable thrown) {
        if (thrown instanceof TableFailure || thrown instanceof Stopped) {
            return (RuntimeException) thrown;
        }
        Arrays.stream(parts).forEach(part -> part.cost().blame(thrown));
        return new TableFailure();
    }

    @Override
    public void end(boolean isAccepted) {
        questionCount = 0;
        groups.end(isAccepted);
    }
}
