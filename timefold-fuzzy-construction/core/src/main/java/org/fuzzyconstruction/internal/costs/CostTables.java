package org.fuzzyconstruction.internal.costs;

import static java.util.Objects.requireNonNull;
import static org.fuzzyconstruction.internal.host.Axis.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fuzzyconstruction.internal.host.Heap;
import org.jspecify.annotations.Nullable;

/** Terms, merged where one can do the work of several. Shared by threads, so only the answers that they remember ever change. */
public final class CostTables {
    /** A sum is asked about in less time than it takes to find an answer beyond the processor's cache. */
    private static final long MOST_FOR_A_SUM = 1 << 16;

    final int[] axisSizes;
    final int entityCount;
    final Display display;
    private final List<CostTerm> terms = new ArrayList<>();
    private final Map<GroupTerm, Memo> memos = new IdentityHashMap<>();
    private final int levelCount;

    /** What the memo of each term may take, and so may each feed. */
    private final long numbersEach;

    private @Nullable List<Links> links;

    /** Which terms a ledger keeps. */
    public enum Part {
        ALL,
        /** These are quick, and any thread may keep them. */
        WITH_NUMBERS,
        /** Those that show the user's code the members of a group, which only the solver's thread may do. */
        WITH_MEMBERS
    }

    public CostTables(int[] axisSizes, int entityCount, int levelCount, List<CostTerm> unmerged, Display display) {
        this.display = display;
        this.axisSizes = axisSizes;
        this.entityCount = entityCount;
        this.levelCount = levelCount;
        unmerged.forEach(this::add);
        var grouped = all(GroupTerm.class).toList();
        numbersEach = Heap.numbers()
                / Math.max(
                        1,
                        grouped.stream()
                                .mapToInt(term -> 1 + term.grouping().feedCount())
                                .sum());
        grouped.forEach(term -> memos.put(
                term, new Memo(Math.min(numbersEach, term.grouping().isPlainSum() ? MOST_FOR_A_SUM : Long.MAX_VALUE))));
    }

    private void add(CostTerm term) {
        for (int i = 0; i < terms.size(); i++) {
            var sum = sumIfInRange(terms.get(i), term);
            if (sum.isPresent()) {
                terms.set(i, sum.get());
                return;
            }
        }
        terms.add(term);
    }

    private static Optional<? extends CostTerm> sumIfInRange(CostTerm a, CostTerm b) {
        try {
            return sumOf(a, b);
        } catch (ArithmeticException e) {
            return Optional.empty();
        }
    }

    private static Optional<? extends CostTerm> sumOf(CostTerm a, CostTerm b) {
        if (a instanceof SingleTerm own && b instanceof SingleTerm other) {
            return own.level() == other.level()
                            && Arrays.equals(own.costs().axes(), other.costs().axes())
                    ? Optional.of(new SingleTerm(own.level(), own.costs().plus(other.costs())))
                    : Optional.empty();
        }
        if (a instanceof GroupTerm own && b instanceof GroupTerm other) {
            return own.plus(other);
        }
        return a instanceof PairTerm own && b instanceof PairTerm other ? own.plus(other) : Optional.empty();
    }

    public List<CostTerm> terms() {
        return terms;
    }

    public int levelCount() {
        return levelCount;
    }

    /** Whether any term shows the user's code the members of a group. */
    public boolean showsMembers() {
        return all(GroupTerm.class).anyMatch(term -> !term.grouping().isPlainSum());
    }

    int[] unassigned() {
        return IntStream.range(0, axisSizes.length).map(axis -> NONE).toArray();
    }

    /** The cheapest first. */
    Tally[] tallies(int level, Part part, Positions positions, Asker asker) {
        var tallies = new ArrayList<Tally>();
        Consumer<GroupTerm> addGroups = term ->
                tallies.add(new GroupTally(term, requireNonNull(memos.get(term)), numbersEach, asker, unassigned()));
        if (part != Part.WITH_MEMBERS) {
            on(level, SingleTerm.class).map(SingleTerm::tally).forEach(tallies::add);
            on(level, GroupTerm.class)
                    .filter(term -> term.grouping().isPlainSum())
                    .forEach(addGroups);
            if (on(level, PairTerm.class).findAny().isPresent()) {
                tallies.add(links().get(level).tally(positions));
            }
            on(level, PresenceTerm.class).forEach(term -> tallies.add(new PresenceTally(term, positions, entityCount)));
        }
        if (part != Part.WITH_NUMBERS) {
            on(level, GroupTerm.class)
                    .filter(term -> !term.grouping().isPlainSum())
                    .sorted(Comparator.comparingInt(
                            term -> term.grouping().feeds().size()))
                    .forEach(addGroups);
        }
        return tallies.toArray(Tally[]::new);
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
        return all(kind).filter(term -> term.level() == level);
    }

    private <T extends CostTerm> Stream<T> all(Class<T> kind) {
        return terms.stream().filter(kind::isInstance).map(kind::cast);
    }
}
