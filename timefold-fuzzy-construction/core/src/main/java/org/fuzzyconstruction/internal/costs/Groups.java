package org.fuzzyconstruction.internal.costs;

/** The running state of a {@link Grouping}, and of those that feed it. */
final class Groups {
    final Loads loads;

    private final Grouping grouping;
    private final PositionTable shares;
    private final Asker asker;

    private final int[] groupOf;
    private final boolean goesByPositions;
    private final boolean emitsWhenEmpty;
    private final Journal counts;
    private final Rolls rolls;
    private final FeedState[] feeds;
    private boolean isNew = true;

    /** It starts with every entity unassigned, as part of its first move. That must be accepted. */
    Groups(Grouping grouping, boolean isFed, long numbersPerFeed, Asker asker, int[] unassigned) {
        this.grouping = grouping;
        this.asker = asker;
        shares = grouping.shares();
        groupOf = grouping.groupOf();
        goesByPositions = grouping.load() == Grouping.Load.POSITIONS;
        emitsWhenEmpty = grouping.fold().emitsWhenEmpty();
        loads = new Loads(grouping.groupCount());
        counts = new Journal(grouping.groupOf().length);
        rolls = new Rolls(grouping.fold(), isFed);
        feeds = grouping.feeds().stream()
                .map(feed -> new FeedState(
                        feed, new Groups(feed.source(), true, numbersPerFeed, asker, unassigned), this, numbersPerFeed))
                .toArray(FeedState[]::new);
        for (int group = 0; emitsWhenEmpty && group < grouping.groupCount(); group++) {
            loads.add(group, 0, 0);
        }
        add(grouping.fixed(), 0, 1);
        for (int entity = 0; entity < shares.rows().length; entity++) {
            add(shares.at(entity, unassigned), stanceOf(entity, unassigned), 1);
        }
    }

    /** The drafts of the loads are then those that the whole move leaves. */
    void follow(Movers move) {
        for (int i = 0; i < move.count; i++) {
            int entity = move.entities[i];
            long left = shares.at(entity, move.now[entity]);
            long taken = shares.at(entity, move.next[entity]);
            if (left != taken || goesByPositions) {
                add(left, stanceOf(entity, move.now[entity]), -1);
                add(taken, stanceOf(entity, move.next[entity]), 1);
            }
        }
        for (var feed : feeds) {
            feed.follow(move);
        }
    }

    private long stanceOf(int entity, int[] position) {
        return goesByPositions ? Hashes.of(entity, position) : 0;
    }

    private void add(long share, long stance, int sign) {
        if (groupOf.length > 0) {
            count(grouping.countersOf(share), sign);
        } else {
            add(grouping.countersOf(share), grouping.amountsOf(share), grouping.membersOf(share), stance, sign);
        }
    }

    void add(int[] counters, long[] amounts, Member[] members, long stance, int sign) {

        for (int i = 0; i < counters.length; i++) {
            loads.add(counters[i], sign * (stance == 0 ? amounts[i] : Hashes.of(stance, amounts[i])), sign);
        }
        if (members.length > 0) {
            rolls.note(counters, amounts, members, stance, sign > 0);
        }
    }

    private void count(int[] counters, int sign) {
        for (int counter : counters) {
            long count = counts.get(counter) + sign;
            counts.set(counter, count);
            if (count == Math.max(0, sign)) {
                loads.add(groupOf[counter], sign, sign);
            }
        }
    }

    boolean differs(int draft) {
        return isNew || loads.differs(draft);
    }

    /** Whether it is sure to have no tuple. */
    boolean isVoid(int draft) {
        return !emitsWhenEmpty && loads.isEmpty(draft);
    }

    /** The question may then look at {@link #contentOf} a group. */
    void ask(Runnable question) {
        asker.ask(grouping.load() != Grouping.Load.SUM, question);
    }

    Fold.Content contentOf(int group) {
        return rolls.contentOf(group);
    }

    void end(boolean isAccepted) {
        isNew = false;
        loads.end(isAccepted);
        counts.end(isAccepted);
        rolls.end(isAccepted);
        for (var feed : feeds) {
            feed.end(isAccepted);
        }
    }
}
