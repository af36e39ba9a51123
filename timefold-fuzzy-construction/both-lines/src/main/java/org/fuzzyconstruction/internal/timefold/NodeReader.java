package org.fuzzyconstruction.internal.timefold;

import ai.timefold.solver.core.api.score.stream.ConstraintStream;
import ai.timefold.solver.core.api.score.stream.bi.BiConstraintStream;
import ai.timefold.solver.core.api.score.stream.tri.TriConstraintStream;
import ai.timefold.solver.core.api.score.stream.uni.UniConstraintStream;
import ai.timefold.solver.core.impl.bavet.common.joiner.AbstractJoiner;
import ai.timefold.solver.core.impl.bavet.common.joiner.JoinerType;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fuzzyconstruction.internal.host.stream.Node;
import org.fuzzyconstruction.internal.host.stream.TupleFunction;

/** Reads Timefold's tree of streams. Each step is told by a word in the name of its class, which is the same for all arities. */
final class NodeReader {
    private static final Pattern STEP = Pattern.compile(
            "ForEach|Filter|Join|IfExists|Map|FlattenLast|Flatten|Group|Precompute|Concat|Bridge|Recording|Scoring");

    /** Streams that Timefold shares are the same node. */
    private final Map<Object, Node> known = new IdentityHashMap<>();

    /** What a stream that ends in a penalty or a reward counts for each match. */
    static TupleFunction matchWeightOf(Object scoring) {
        var holders = Fields.all(scoring, Object.class)
                .filter(part -> part.getClass().getSimpleName().endsWith("ImpactHandler"));
        return functionsOf(holders.findFirst().orElse(scoring)).get(0);
    }

    Node read(Object stream) {
        var node = known.get(stream);
        if (node == null) {
            node = readStep(
                    stream,
                    Fields.all(stream, ConstraintStream.class).map(this::read).toList());
            known.put(stream, node);
        }
        return node;
    }

    private static Node readStep(Object stream, List<Node> parents) {
        var step = STEP.matcher(stream.getClass().getSimpleName());
        var functions = functionsOf(stream);
        return switch (step.find() ? step.group() : "") {
            case "ForEach" -> new Node.Each(Fields.first(stream, Class.class), skipsUnassigned(stream));
            case "Filter" -> new Node.Filter(parents.get(0), functions.get(0));
            case "Join" -> new Node.Join(parents.get(0), parents.get(1), joinerOf(stream));
            case "IfExists" ->
                new Node.Exists(parents.get(0), parents.get(1), joinerOf(stream), Fields.first(stream, Boolean.class));
            case "Map" -> new Node.Mapping(parents.get(0), functions);
            case "FlattenLast", "Flatten" ->
                new Node.Flatten(parents.get(0), functions.get(0), step.group().endsWith("Last"));
            case "Group" -> groupOf(stream, parents.get(0));
            case "Precompute" -> new Node.Precomputed(parents.get(0));
            case "Bridge", "Recording", "Scoring" -> parents.get(0);
            case "Concat" -> concatOf(stream, parents, functions);
            default -> new Node.Unknown(stream.getClass().getSimpleName(), parents);
        };
    }

    private static List<TupleFunction> functionsOf(Object owner) {
        return TupleFunctions.among(Fields.all(owner, Object.class));
    }

    /** Its filter was once a plain predicate, and now names its criteria. */
    private static boolean skipsUnassigned(Object forEach) {
        return Fields.all(forEach, Predicate.class).findAny().isPresent()
                || Fields.all(forEach, Function.class)
                        .flatMap(filter -> Fields.all(filter, Enum.class))
                        .anyMatch(criteria -> criteria.name().startsWith("ASSIGNED"));
    }

    private static Node.Joiner joinerOf(Object stream) {
        AbstractJoiner<?> joiner = Fields.first(stream, AbstractJoiner.class);
        var left = TupleFunctions.among(Arrays.stream(Fields.first(joiner, Object[].class)));
        var comparisons = IntStream.range(0, joiner.getJoinerCount())
                .mapToObj(i -> new Node.Comparison(
                        left.get(i),
                        TupleFunctions.among(Stream.of(joiner.getRightMapping(i)))
                                .get(0),
                        relationOf(joiner.getJoinerType(i)),
                        joiner.getJoinerType(i)::matches));
        return new Node.Joiner(
                comparisons.toList(), functionsOf(stream).stream().findFirst().orElse(null));
    }

    private static Node.Relation relationOf(JoinerType type) {
        return switch (type) {
            case EQUAL -> Node.Relation.EQUAL;
            case LESS_THAN, GREATER_THAN -> Node.Relation.STRICT_ORDER;
            case LESS_THAN_OR_EQUAL, GREATER_THAN_OR_EQUAL -> Node.Relation.ORDER;
            default -> Node.Relation.OTHER;
        };
    }

    /** Timefold keeps the keys and the collectors in a record, to tell equal groupings, or else the only one by itself. */
    private static Node groupOf(Object stream, Node parent) {
        Object constructor = Fields.all(stream, Object.class)
                .filter(part -> part.getClass().getSimpleName().startsWith("GroupNodeConstructor"))
                .findFirst()
                .orElseThrow();
        Object held = Fields.all(constructor, Object.class)
                .reduce((earlier, later) -> later)
                .orElseThrow();
        boolean isTuple = held.getClass().getSimpleName().matches("Pair|Triple|Quadruple");
        var parts = isTuple ? Fields.all(held, Object.class).toList() : List.of(held);
        var keys = TupleFunctions.among(parts.stream());
        return new Node.Group(
                parent,
                keys,
                parts.stream().skip(keys.size()).map(CollectorReader::read).toList());
    }

    /** The narrower side is padded. */
    private static Node concatOf(Object stream, List<Node> parents, List<TupleFunction> padding) {
        var widths = Fields.all(stream, ConstraintStream.class)
                .map(NodeReader::widthOf)
                .toList();
        return new Node.Concat(IntStream.range(0, 2)
                .mapToObj(side -> widths.get(side) >= widths.get(1 - side)
                        ? parents.get(side)
                        : new Node.Mapping(
                                parents.get(side),
                                Stream.concat(
                                                IntStream.range(0, widths.get(side))
                                                        .mapToObj(TupleFunction::element),
                                                padding.stream())
                                        .toList()))
                .toList());
    }

    private static int widthOf(ConstraintStream stream) {
        return stream instanceof UniConstraintStream<?>
                ? 1
                : stream instanceof BiConstraintStream<?, ?>
                        ? 2
                        : stream instanceof TriConstraintStream<?, ?, ?> ? 3 : 4;
    }
}
