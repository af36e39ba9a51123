package org.fuzzyconstruction.internal.costs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Terms, merged where one can do the work of several. Shared by threads, so never changed. */
public final class CostTables {
    final int[] axisSizes;
    final int entityCount;
    private final List<CostTerm> terms = new ArrayList<>();
    private final int levelCount;
    private @Nullable List<Links> links;

    public CostTables(int[] axisSizes, int entityCount, int levelCount, List<CostTerm> unmerged) {
        this.axisSizes = axisSizes;
        this.entityCount = entityCount;
        this.levelCount = levelCount;
        unmerged.forEach(this::add);
    }

    private void add(CostTerm term) {
        for (int i = 0; i < terms.size(); i++) {
            var sum = sumOf(terms.get(i), term);
            if (sum.isPresent()) {
                terms.set(i, sum.get());
                return;
            }
        }
        terms.add(term);
    }

    private static Optional<? extends CostTerm> sumOf(CostTerm a, CostTerm b) {
        if (a instanceof SingleTerm own && b instanceof SingleTerm other) {
            return own.level() == other.level()
                            && Arrays.equals(own.costs().axes(), other.costs().axes())
                    ? Optional.of(new SingleTerm(own.level(), own.costs().plus(other.costs())))
                    : Optional.empty();
        }
        return a instanceof PairTerm own && b instanceof PairTerm other ? own.plus(other) : Optional.empty();
    }

    public List<CostTerm> terms() {
        return terms;
    }

    public int levelCount() {
        return levelCount;
    }

    CostTerm.Tally[] tallies(int level, Positions positions) {
        var tallies = new ArrayList<CostTerm.Tally>(on(level, SingleTerm.class).toList());
        on(level, GroupTerm.class).forEach(term -> tallies.add(term.tally()));
        if (on(level, PairTerm.class).findAny().isPresent()) {
            tallies.add(links().get(level).tally(positions));
        }
        on(level, PresenceTerm.class).forEach(term -> tallies.add(new PresenceTally(term, positions, entityCount)));
        return tallies.toArray(CostTerm.Tally[]::new);
    }

    private synchronized List<Links> links() {
        if (links == null) {
            links = IntStream.range(0, levelCount)
                    .mapToObj(level -> new Links(on(level, PairTerm.class).toList(), entityCount))
                    .toList();
        }
        return links;
    }

    private <T extends CostTerm> Stream<T> on(int level, Class<T> kind) {
        return terms.stream()
                .filter(term -> term.level() == level && kind.isInstance(term))
                .map(kind::cast);
    }
}
