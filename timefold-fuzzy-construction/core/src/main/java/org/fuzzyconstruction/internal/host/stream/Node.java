package org.fuzzyconstruction.internal.host.stream;

import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One step of a constraint stream, with all that leads to it. */
public sealed interface Node {
    default List<Node> parents() {
        if (this instanceof Sides sides) {
            return List.of(sides.left(), sides.right());
        }
        return this instanceof Step step ? List.of(step.parent()) : List.of();
    }

    /** One that is shared comes several times. */
    default Stream<Node> withAncestors() {
        return Stream.concat(Stream.of(this), parents().stream().flatMap(Node::withAncestors));
    }

    /** The last step that is no filter. */
    default Node source() {
        return this instanceof Filter filter ? filter.parent().source() : this;
    }

    /** Follows one stream. */
    sealed interface Step extends Node {
        Node parent();
    }

    /** Follows two. */
    sealed interface Sides extends Node {
        Node left();

        Node right();

        Joiner joiner();
    }

    /** A {@code forEach}. */
    record Each(Class<?> type, boolean skipsUnassigned) implements Node {}

    record Filter(Node parent, TupleFunction test) implements Step {}

    record Join(Node left, Node right, Joiner joiner) implements Sides {}

    /** An {@code ifExists} or an {@code ifNotExists}. */
    record Exists(Node left, Node right, Joiner joiner, boolean shouldExist) implements Sides {}

    /** A {@code map} or an {@code expand}. */
    record Mapping(Node parent, List<TupleFunction> functions) implements Step {}

    /** A {@code flattenLast}, which replaces the last element, or a {@code flatten}, which adds one. */
    record Flatten(Node parent, TupleFunction items, boolean replacesLast) implements Step {}

    /** A {@code groupBy} or a {@code distinct}. */
    record Group(Node parent, List<TupleFunction> keys, List<Collector> collectors) implements Step {}

    /** A {@code concat}, and the end of a {@code complement}. The two are equally wide. */
    record Concat(List<Node> parents) implements Node {}

    /** Reads no planning variable. */
    record Precomputed(Node parent) implements Step {}

    /** @param description completes "it uses" */
    record Unknown(String description, List<Node> parents) implements Node {}

    /**
     * When a left tuple and a right one belong together.
     *
     * @param filter takes both, one after the other
     */
    record Joiner(List<Comparison> comparisons, @Nullable TupleFunction filter) {
        public List<Comparison> equalities() {
            return comparisons.stream()
                    .filter(comparison -> comparison.relation == Relation.EQUAL)
                    .toList();
        }

        public List<Comparison> orders() {
            return comparisons.stream()
                    .filter(comparison ->
                            comparison.relation == Relation.STRICT_ORDER || comparison.relation == Relation.ORDER)
                    .toList();
        }

        public List<Comparison> others() {
            return comparisons.stream()
                    .filter(comparison -> comparison.relation != Relation.EQUAL)
                    .toList();
        }
    }

    record Comparison(
            TupleFunction left,
            TupleFunction right,
            Relation relation,
            BiPredicate<@Nullable Object, @Nullable Object> test) {
        /** For a joined tuple, with its two parts at these places. */
        public boolean holds(@Nullable Object[] tuple, int leftFrom, int rightFrom) {
            return test.test(left.apply(tuple, leftFrom), right.apply(tuple, rightFrom));
        }
    }

    enum Relation {
        EQUAL,
        /** Less than, or greater than. */
        STRICT_ORDER,
        /** The same, or equal. */
        ORDER,
        OTHER
    }
}
