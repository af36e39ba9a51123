package org.fuzzyconstruction.internal.costs;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;

/** The running state of a {@link Feed}: what each of the earlier groups adds to the later ones. */
final class FeedState {
    private final Groups source;

    private final Feed feed;
    private final Groups target;
    private final List<Share> shares = new ArrayList<>();
    private final List<Replaced> replaced = new ArrayList<>();

    private record Replaced(int group, Share former) {}

    FeedState(Feed feed, Groups source, Groups target) {
        this.feed = feed;
        this.source = source;
        this.target = target;
    }

    void follow(Movers move) {
        source.follow(move);
        for (int draft = 0; draft < source.loads.draftCount(); draft++) {
            if (source.differs(draft)) {
                int group = source.loads.groupOf(draft);
                replace(group, source.isVoid(draft) ? Share.NOTHING : shareOf(group, source.loads.loadOf(draft)));
            }
        }
    }

    private Share shareOf(int group, long load) {
        var known = feed.recall(group, load);
        if (known != null) {
            return known;
        }
        source.ask(() -> feed.ask(group, load, source.contentOf(group)));
        return requireNonNull(feed.recall(group, load));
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
