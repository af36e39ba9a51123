package org.fuzzyconstruction.internal.costs;

import java.util.Arrays;
import java.util.function.ObjLongConsumer;
import org.fuzzyconstruction.internal.host.Stopped;
import org.jspecify.annotations.Nullable;

/**
 * Prices the groups of a {@link GroupTerm} once a move has made all its steps, so the user's code sees no solution between two. A group
 * whose cost is not at hand counts as free at first, so a move that loses anyway is spared the question.
 */
final class GroupTally extends Tally {

    private final GroupTerm.Part[] parts;
    private final Memo memo;

    private final Groups groups;
    private final Loads loads;

    private final ObjLongConsumer<@Nullable Object[]> pricing = (tuple, identity) -> addCostOf(tuple);
    private final Runnable question = this::answer;
    /** The drafts of the loads that are still to be asked about. */
    private int[] questions = {};

    private int questionCount;
    private int askedDraft;
    private long sum;

    /** @param numbersPerFeed of eight bytes, for what each remembers */
    GroupTally(GroupTerm term, Memo memo, long numbersPerFeed, Asker asker, int[] unassigned) {
        super(term.grouping().axes(unassigned.length), term.onlyPenalises());
        parts = term.parts().toArray(GroupTerm.Part[]::new);
        this.memo = memo;
        groups = new Groups(term.grouping(), false, numbersPerFeed, asker, unassigned);
        loads = groups.loads;
    }

    @Override
    long price(Movers move) {
        try {
            groups.follow(move);
        } catch (Throwable e) {
            throw blame(e);
        }
        long change = 0;
        for (int draft = 0; draft < loads.draftCount(); draft++) {
            if (groups.differs(draft)) {
                change += loads.setCost(draft, groups.isVoid(draft) ? 0 : leastCostOf(draft));
            }
        }
        return change;
    }

    private long leastCostOf(int draft) {
        long cost = recall(draft);
        if (cost != Memo.UNKNOWN) {
            return cost;
        }
        if (!onlyPenalises) {
            return ask(draft);
        }
        putOff(draft);
        return 0;
    }

    private void putOff(int draft) {
        if (questionCount == questions.length) {
            questions = Arrays.copyOf(questions, 2 * questionCount + 1);
        }
        questions[questionCount++] = draft;
    }

    private long recall(int draft) {
        return memo.get(Hashes.of(loads.groupOf(draft), loads.loadOf(draft)));
    }

    @Override
    boolean hasQuestions() {
        return questionCount > 0;
    }

    @Override
    long askNext() {
        int draft = questions[--questionCount];
        return loads.setCost(draft, ask(draft));
    }

    private long ask(int draft) {
        askedDraft = draft;
        try {
            groups.ask(question);
            return sum;
        } catch (Throwable e) {
            throw blame(e);
        }
    }

    private void answer() {
        int group = loads.groupOf(askedDraft);
        sum = 0;
        groups.contentOf(group).emit(loads.loadOf(askedDraft), pricing);
        memo.put(Hashes.of(group, loads.loadOf(askedDraft)), sum);
    }

    private void addCostOf(@Nullable Object[] tuple) {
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
    void end(boolean isAccepted) {
        questionCount = 0;
        groups.end(isAccepted);
    }
}
