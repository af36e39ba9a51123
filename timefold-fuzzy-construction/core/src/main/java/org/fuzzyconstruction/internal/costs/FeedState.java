package org.fuzzyconstruction.internal.costs;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fuzzyconstruction.internal.host.Heap;

/** The running state of a {@link Feed}: what each of the earlier groups adds to the later ones. It remembers that for each load. */
final class FeedState {

    private final Groups source;

    private final Feed feed;
    private final Groups target;
    private final List<Share> shares = new ArrayList<>();
    private final List<Replaced> replaced = new ArrayList<>();

    private final Map<Long, Share> known = new HashMap<>();
    private final long mostNumbers;
    private long numbers;

    private record Replaced(int group, Share former) {}

    FeedState(Feed feed, Groups source, Groups target, long mostNumbers) {
        this.mostNumbers = mostNumbers;
        this.feed = feed;
        this.source = source;
        this.target = target;
    }

    void follow(Movers move) {
        source.follow(move);
        for (int draft = 0; draft < source.loads.draftCount(); draft++) {
            if (source.differs(draft)) {
                int group = source.loads.groupOf(draft);
                replace(group, source.isVoid(draft) ? Share.NOTHING : shareOf(group, draft));
            }
        }
    }

    private Share shareOf(int group, int draft) {
        long load = source.loads.loadOf(draft);
        Long key = Hashes.of(group, load);
        var share = known.get(key);
        if (share != null) {
            return share;
        }
        source.ask(() -> remember(key, feed.ask(group, load, source.contentOf(group)), source.loads.sizeOf(draft)));
        return requireNonNull(known.get(key));
    }

    /** A tuple may hold on to a list of all the group's members. */
    private void remember(Long key, Share share, long memberCount) {
        long size = Heap.NUMBERS_PER_OBJECT * (2 + share.counters().length + memberCount);
        if (numbers + size > mostNumbers) {
            known.clear();
            numbers = 0;
        }
        numbers += size;
        known.put(key, share);
    }

    private void replace(int group, Share share) {
        while (shares.size() <= group) {
            shares.add(Share.NOTHING);
        }
        var former = shares.set(group, share);
        replaced.add(new Replaced(group, former));
        target.add(former.counters(), former.amounts(), former.members(), 0, -1);
        target.add(share.counters(), share.amounts(), share.members(), 0, 1);
    }

    void end(boolean isAccepted) {
        for (int i = 0; !isAccepted && i < replaced.size(); i++) {
            shares.set(replaced.get(i).group, replaced.get(i).former);
        }
        replaced.clear();
        source.end(isAccepted);
    }
}
