package org.fuzzyconstruction.internal.costs;

import java.util.function.Function;

/** The running state of a {@link Grouping}, and of those that feed it. */
final class Groups {
    final Loads loads;

    private final Grouping grouping;
    private final Asker asker;
    private final boolean goesByPositions;
    private final boolean emitsWhenEmpty;
    private final Journal counts;
    private final Rolls rolls;
    private final FeedState[] feeds;
    private boolean isNew = true;

    /** It starts with every entity unassigned, as part of its first move. That must be accepted. */
    Groups(Grouping grouping, boolean isFed, Asker asker, int[] unassigned) {
        this.grouping = grouping;
        this.asker = asker;
        goesByPositions = grouping.load() == Grouping.Load.POSITIONS;
        emitsWhenEmpty = grouping.fold().emitsWhenEmpty();
        loads = new Loads(grouping.groupCount());
        counts = new Journal(grouping.groupOf().length);
        rolls = new Rolls(grouping.fold(), isFed);
        feeds = grouping.feeds().stream()
                .map(feed -> new FeedState(feed, new Groups(feed.source, true, asker, unassigned), this))
                .toArray(FeedState[]::new);
        for (int group = 0; emitsWhenEmpty && group < grouping.groupCount(); group++) {
            loads.add(group, 0, 0);
        }
        add(grouping.fixed(), 0, 1);
        for (int entity = 0; entity < grouping.shares().rows().length; entity++) {
            add(grouping.shares().at(entity, unassigned), stanceOf(entity, unassigned), 1);
        }
    }

    void step(int entity, int[] from, int[] to) {
        long left = grouping.shares().at(entity, from);
        long taken = grouping.shares().at(entity, to);
        if (left != taken || goesByPositions) {
            add(left, stanceOf(entity, from), -1);
            add(taken, stanceOf(entity, to), 1);
        }
        for (var feed : feeds) {
            feed.source.step(entity, from, to);
        }
    }

    private long stanceOf(int entity, int[] position) {
        return goesByPositions ? Hashes.of(entity, position) : 0;
    }

    private void add(long share, long stance, int sign) {
        add(grouping.countersOf(share), grouping.amountsOf(share), grouping.membersOf(share), stance, sign);
    }

    void add(int[] counters, long[] amounts, Member[] members, long stance, int sign) {
        if (grouping.countsDistinct()) {
            count(counters, sign);
            return;
        }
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
                loads.add(grouping.groupOf()[counter], sign, sign);
            }
        }
    }

    /** After the last step of a move. The drafts of the loads are then final. */
    void settle() {
        for (var feed : feeds) {
            feed.settle();
        }
    }

    boolean differs(int draft) {
        return isNew || loads.differs(draft);
    }

    /** Whether it is sure to have no tuple. */
    boolean isVoid(int draft) {
        return !emitsWhenEmpty && loads.isEmpty(draft);
    }

    <T> T ask(int group, Function<Fold.Content, T> question) {
        return asker.ask(grouping.load() != Grouping.Load.SUM, () -> question.apply(rolls.contentOf(group)));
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
