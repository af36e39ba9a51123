package org.fuzzyconstruction.internal.costs;

import java.util.Arrays;
import java.util.function.ObjLongConsumer;
import org.fuzzyconstruction.internal.host.Stopped;
import org.jspecify.annotations.Nullable;

/**
 * Prices the groups of a {@link GroupTerm} once a move has made all its steps, so the user's code sees no solution between two. A group
 * whose cost is not at hand is only estimated at first, so a move that loses anyway is spared the question.
 */
final class GroupTally extends Tally {
    /** With fewer, their own answers all stay in the processor's cache. */
    private static final int LEAST_GROUPS_TO_GUESS = 256;

    private static final long MOST_GUESSES = 1 << 16;

    /** A group that is cheaper than the others would otherwise never get the load at which that shows. */
    private static final int GUESSES_PER_CHECK = 64;

    private final GroupTerm.Part[] parts;
    private final Memo memo;
    private final Memo guesses = new Memo(MOST_GUESSES);
    private final Groups groups;
    private final Loads loads;

    private final ObjLongConsumer<@Nullable Object[]> pricing = (tuple, identity) -> addCostOf(tuple);
    private final Runnable question = this::answer;
    /** The drafts of the loads that are still to be asked about. */
    private int[] questions = {};

    private int questionCount;
    private int askedDraft;
    private long sum;
    /** Whether equal loads have so far cost the same in all groups. */
    private boolean areAlike;

    private int guessCount;

    /** @param numbersPerFeed of eight bytes, for what each remembers */
    GroupTally(GroupTerm term, Memo memo, long numbersPerFeed, Asker asker, int[] unassigned) {
        super(term.grouping().axes(unassigned.length), term.onlyPenalises());
        parts = term.parts().toArray(GroupTerm.Part[]::new);
        this.memo = memo;
        groups = new Groups(term.grouping(), false, numbersPerFeed, asker, unassigned);
        loads = groups.loads;
        areAlike = term.grouping().load() != Grouping.Load.POSITIONS
                && term.grouping().groupCount() >= LEAST_GROUPS_TO_GUESS;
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

    /** Where groups are many, the one answer for all that are alike is far quicker to find than each one's own. */
    private long leastCostOf(int draft) {
        long guess = areAlike ? guesses.get(Hashes.of(0, loads.loadOf(draft))) : Memo.UNKNOWN;
        if (guess != Memo.UNKNOWN) {
            return ++guessCount % GUESSES_PER_CHECK == 0 ? costOf(draft) : putOff(draft, guess);
        }
        long cost = areAlike ? Memo.UNKNOWN : recall(draft);
        if (cost != Memo.UNKNOWN) {
            return cost;
        }
        return onlyPenalises ? putOff(draft, 0) : costOf(draft);
    }

    private long putOff(int draft, long meanwhile) {
        if (questionCount == questions.length) {
            questions = Arrays.copyOf(questions, 2 * questionCount + 1);
        }
        questions[questionCount++] = draft;
        return meanwhile;
    }

    private long recall(int draft) {
        return memo.get(Hashes.of(loads.groupOf(draft), loads.loadOf(draft)));
    }

    private long costOf(int draft) {
        long cost = recall(draft);
        cost = cost == Memo.UNKNOWN ? ask(draft) : cost;
        if (areAlike) {
            long key = Hashes.of(0, loads.loadOf(draft));
            long guess = guesses.get(key);
            if (guess == Memo.UNKNOWN) {
                guesses.put(key, cost);
            }
            areAlike = guess == Memo.UNKNOWN || guess == cost;
        }
        return cost;
    }

    @Override
    boolean hasQuestions() {
        return questionCount > 0;
    }

    @Override
    long askNext() {
        int draft = questions[--questionCount];
        return loads.setCost(draft, costOf(draft));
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
