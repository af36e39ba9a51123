package org.fuzzyconstruction.internal.source.streams;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.fuzzyconstruction.internal.host.Heap;
import org.fuzzyconstruction.internal.host.stream.Collector;
import org.fuzzyconstruction.internal.host.stream.Node;
import org.fuzzyconstruction.internal.source.fitting.Effort;
import org.fuzzyconstruction.internal.source.fitting.Refusal;

/** Turns a stream into {@link Plan}s, one for each part of a {@code concat}, or refuses it. */
final class Planner {
    private static final int NUMBERS_PER_ROW = 5;

    private final Sources sources;
    private final Pairing pairing;
    private final Effort effort;
    /** The steps that are worth doing only once. */
    private final Map<Node, Plan> precomputed = new IdentityHashMap<>();

    private final Map<Node, Plan> grouped = new IdentityHashMap<>();

    /** How entities are joined. */
    private enum Way {
        PAIRS,
        /** The same, in a stream that a later step joins to entities. So it must come as rows. */
        ROWS,
        GROUPS,
        /** They stay as they are shown, as inside a {@code precompute}. */
        FACTS
    }

    Planner(Sources sources, Pairing pairing, Effort effort) {
        this.sources = sources;
        this.pairing = pairing;
        this.effort = effort;
    }

    static long mostRows() {
        return Heap.numbers() / NUMBERS_PER_ROW;
    }

    static Refusal tooManyRows() {
        return new Refusal("it has too many possible matches");
    }

    /** With a row for each two entities that can match. */
    List<Plan> byPairs(Node node) {
        return plan(node, Way.PAIRS);
    }

    /** With a {@link Matching} for each join of entities. */
    List<Plan> byGroups(Node node) {
        return plan(node, Way.GROUPS);
    }

    /** The stream's tuples for the solution that the replica shows. */
    Plan asShown(Node node) {
        return merge(plan(node, Way.FACTS));
    }

    /** Whether {@link #byPairs} and {@link #byGroups} differ. */
    boolean joinsEntities(Node stream) {
        return stream.withAncestors().anyMatch(node -> node instanceof Node.Sides && movesOnAllSides(node));
    }

    private boolean movesOnAllSides(Node node) {
        return node.parents().stream().allMatch(sources::moves);
    }

    /** Whether the facts leave it without a tuple, as they do for a rule that this problem does not use. */
    boolean isVoid(Node node) {
        if (node instanceof Node.Unknown || node instanceof Node.Concat) {
            return !node.parents().isEmpty() && node.parents().stream().allMatch(this::isVoid);
        }
        if (!sources.moves(node)) {
            return asShown(node).rows().isEmpty();
        }
        if (node.source() instanceof Node.Each) {
            return plan(node, Way.ROWS).stream()
                    .allMatch(plan -> plan.isOpen() && pairing.living(plan).isEmpty());
        }
        return node instanceof Node.Exists exists && !exists.shouldExist()
                ? isVoid(exists.left())
                : node.parents().stream().anyMatch(this::isVoid);
    }

    private List<Plan> plan(Node node, Way way) {
        if (node instanceof Node.Each each) {
            return List.of(sources.each(each, way == Way.FACTS));
        } else if (node instanceof Node.Filter filter) {
            return after(filter, way, plan -> plan.where(filter.test()::holds));
        } else if (node instanceof Node.Mapping mapping) {
            return after(mapping, way, plan -> plan.map(mapping.functions()));
        } else if (node instanceof Node.Flatten flatten) {
            return after(flatten, way, plan -> plan.flatten(flatten, effort));
        } else if (node instanceof Node.Sides sides) {
            return join(sides, way == Way.PAIRS && movesOnAllSides(sides) ? Way.ROWS : way);
        } else if (node instanceof Node.Group group) {
            return List.of(group(group, way));
        } else if (node instanceof Node.Concat concat) {
            return concat.parents().stream()
                    .flatMap(parent -> plan(parent, way).stream())
                    .toList();
        } else if (node instanceof Node.Precomputed cached) {
            var facts = precomputed.computeIfAbsent(cached, key -> asShown(cached.parent()));
            return List.of(way == Way.FACTS ? facts : sources.thaw(facts));
        }
        throw new Refusal("it uses " + ((Node.Unknown) node).description());
    }

    private List<Plan> after(Node.Step step, Way way, UnaryOperator<Plan> change) {
        return plan(step.parent(), way).stream().map(change).toList();
    }

    private static boolean anyMoves(List<Plan> plans) {
        return plans.stream().anyMatch(Plan::moves);
    }

    /** None of them moves. */
    private static Plan merge(List<Plan> plans) {
        return plans.get(0)
                .withRows(plans.stream().flatMap(plan -> plan.rows().stream()).toList());
    }

    private List<Plan> join(Node.Sides node, Way way) {
        var lefts = plan(node.left(), way);
        var rights = plan(node.right(), way);
        if (way == Way.GROUPS && anyMoves(lefts) && anyMoves(rights)) {
            return List.of(match(node, lefts, rights));
        }
        return lefts.stream()
                .flatMap(left -> node instanceof Node.Exists exists
                        ? Stream.of(exists(exists, left, rights))
                        : rights.stream()
                                .map(right -> way == Way.ROWS && (left.moves() || right.moves())
                                        ? pairing.join(left, right, node.joiner())
                                        : lookUp(left, right, node.joiner())))
                .toList();
    }

    /** At most one side moves. */
    private Plan lookUp(Plan left, Plan right, Node.Joiner joiner) {
        var index = new RowIndex((right.moves() ? left : right).rows(), right.moves(), left.width(), joiner, effort);
        return (right.moves() ? right : left).then(left.width() + 1, index.stage());
    }

    private Plan exists(Node.Exists exists, Plan left, List<Plan> rights) {
        if (!anyMoves(rights)) {
            var index = new RowIndex(merge(rights).rows(), false, left.width(), exists.joiner(), effort);
            return left.where(
                    (tuple, from) -> index.forEachMatch(tuple, from, (row, joined) -> false) != exists.shouldExist());
        }
        if (!left.moves()) {
            var index = new RowIndex(left.rows(), true, left.width(), exists.joiner(), effort);
            return Plan.of(Layer.of(rights, new Occupancy(left.rows(), index, exists.shouldExist())), left.width());
        }
        if (rights.size() > 1) {
            throw new Refusal("it asks whether an entity exists in a concat");
        }
        return pairing.exists(left, rights.get(0), exists);
    }

    private Plan match(Node.Sides node, List<Plan> lefts, List<Plan> rights) {
        int leftWidth = lefts.get(0).width();
        var matching = new Matching(node, leftWidth);
        matching.checkIsSmall(
                asShown(node.left()).rows(),
                asShown(node.right()).rows(),
                () -> asShown(node).rows().size());
        var inputs = Stream.concat(
                lefts.stream().map(left -> new Layer.Input(left, 0)),
                rights.stream().map(right -> new Layer.Input(right, 1)));
        return Plan.of(new Layer(inputs.toList(), matching), leftWidth + (node instanceof Node.Join ? 1 : 0));
    }

    private Plan group(Node.Group group, Way way) {
        if (way != Way.FACTS && grouped.containsKey(group)) {
            return grouped.get(group);
        }
        var members = plan(group.parent(), way == Way.ROWS ? Way.PAIRS : way);
        var general = new Collecting(group.keys(), group.collectors());
        int width = group.keys().size() + group.collectors().size();
        if (!anyMoves(members)) {
            return Plan.of(general.groupsOf(merge(members).rows()), width, false);
        }

        var sum = group.collectors().stream().findFirst().flatMap(Collector::sum);
        boolean isSum = group.collectors().size() == (sum.isPresent() ? 1 : 0)
                && members.stream().allMatch(plan -> plan.layer() == null);
        var plan = Plan.of(
                Layer.of(members, isSum ? new Summing(group.keys(), sum, Optional.of(general)) : general), width);
        grouped.put(group, plan);
        return plan;
    }
}
