package org.fuzzyconstruction.internal.source.streams;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.function.IntSupplier;
import java.util.function.ObjLongConsumer;
import org.fuzzyconstruction.internal.costs.Fold;
import org.fuzzyconstruction.internal.costs.Hashes;
import org.fuzzyconstruction.internal.costs.Member;
import org.fuzzyconstruction.internal.host.stream.Node;
import org.fuzzyconstruction.internal.host.stream.TupleFunction;
import org.fuzzyconstruction.internal.source.fitting.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * A join, an {@code ifExists} or an {@code ifNotExists} whose sides both move. The tuples with the same equal keys are a group, within
 * which each is compared with each of the other side.
 */
final class Matching implements Folding {
    /** Tuples in a group and out of it. With more, a question takes longer than a move in Timefold. */
    private static final int MOST_TUPLES = 100;

    private final Node.Sides node;
    private final int leftWidth;
    private final List<Node.Comparison> others;
    /** These two are by side. */
    private final List<List<TupleFunction>> keys;

    private final List<List<TupleFunction>> compared;

    Matching(Node.Sides node, int leftWidth) {
        this.node = node;
        this.leftWidth = leftWidth;
        others = node.joiner().others();
        keys = sidesOf(node.joiner().equalities());
        compared = sidesOf(others);
    }

    private static List<List<TupleFunction>> sidesOf(List<Node.Comparison> comparisons) {
        return List.of(
                comparisons.stream().map(Node.Comparison::left).toList(),
                comparisons.stream().map(Node.Comparison::right).toList());
    }

    /** Throws a {@link Refusal} unless the groups of a sample are small. The matches are asked for only if the members are few. */
    void checkIsSmall(List<Row> left, List<Row> right, IntSupplier matchCount) {
        var sizes = new HashMap<@Nullable Object, Long>();
        left.forEach(row -> sizes.merge(Plan.keyOf(keys.get(0), row.tuple(), 0), 1L, Long::sum));
        right.forEach(row -> sizes.merge(Plan.keyOf(keys.get(1), row.tuple(), 0), 1L, Long::sum));
        double members = Math.max(1, left.size() + right.size());
        double typical =
                (double) sizes.values().stream().mapToLong(size -> size * size).sum() / members;
        if (typical > MOST_TUPLES || typical * (1 + matchCount.getAsInt() / members) > MOST_TUPLES) {
            throw new Refusal("too many entities have the same equal keys in one of its joins");
        }
    }

    @Override
    public void sort(@Nullable Object[] tuple, int side, GroupFit fit) {
        boolean isOnlyCompared =
                side == 1 && node instanceof Node.Exists && node.joiner().filter() == null;
        fit.addMember(
                Plan.keyOf(keys.get(side), tuple, 0),
                side,
                tuple,
                () -> isOnlyCompared ? TupleFunction.all(compared.get(side), tuple, 0) : Arrays.asList(tuple));
    }

    @Override
    public Fold fold(List<@Nullable Object> known) {
        return (group, isFed) -> new Meeting();
    }

    /** A member, and those of the other side that it matches. */
    private static final class Party {
        private final Member member;
        private final long identity;
        private final List<@Nullable Object> compared;
        private final List<Party> partners = new ArrayList<>();

        Party(Member member, long identity, List<@Nullable Object> compared) {
            this.member = member;
            this.identity = identity;
            this.compared = compared;
        }
    }

    private final class Meeting implements Fold.Content {
        private final List<Party> lefts = new ArrayList<>();
        private final List<Party> rights = new ArrayList<>();
        private final @Nullable Object[] joined = new Object[leftWidth + 1];

        @Override
        public Runnable add(Member member, long identity) {
            boolean isLeft = member.side() == 0;
            var party = new Party(member, identity, TupleFunction.all(compared.get(member.side()), member.tuple(), 0));
            for (var other : isLeft ? rights : lefts) {
                if (isLeft ? matches(party, other) : matches(other, party)) {
                    party.partners.add(other);
                    other.partners.add(party);
                }
            }
            var own = isLeft ? lefts : rights;
            own.add(party);
            return () -> {
                own.remove(party);
                party.partners.forEach(other -> other.partners.remove(party));
            };
        }

        private boolean matches(Party left, Party right) {
            for (int i = 0; i < others.size(); i++) {
                if (!others.get(i).test().test(left.compared.get(i), right.compared.get(i))) {
                    return false;
                }
            }
            var filter = node.joiner().filter();
            return filter == null || filter.holds(join(left, right), 0);
        }

        private @Nullable Object[] join(Party left, Party right) {
            System.arraycopy(left.member.tuple(), 0, joined, 0, leftWidth);
            joined[leftWidth] = right.member.tuple()[0];
            return joined;
        }

        @Override
        public void emit(long load, ObjLongConsumer<@Nullable Object[]> sink) {
            for (var left : lefts) {
                if (!(node instanceof Node.Exists exists)) {
                    left.partners.forEach(
                            right -> sink.accept(join(left, right), Hashes.of(left.identity, right.identity)));
                } else if (left.partners.isEmpty() != exists.shouldExist()) {
                    sink.accept(left.member.tuple(), left.identity);
                }
            }
        }
    }
}
