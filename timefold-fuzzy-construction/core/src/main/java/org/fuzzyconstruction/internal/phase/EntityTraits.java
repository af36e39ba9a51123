package org.fuzzyconstruction.internal.phase;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.fuzzyconstruction.Criterion;
import org.fuzzyconstruction.internal.graph.GraphReader;
import org.fuzzyconstruction.internal.host.Item;
import org.fuzzyconstruction.internal.host.Layout;
import org.fuzzyconstruction.internal.host.WorkingSolution;
import org.fuzzyconstruction.internal.ordering.Measure;
import org.fuzzyconstruction.internal.ordering.Traits;
import org.fuzzyconstruction.internal.score.Degrees;
import org.fuzzyconstruction.internal.score.Prober;
import org.jspecify.annotations.Nullable;

/** Measures the static criteria of entities, from whichever source is at hand, and notes which that was. */
final class EntityTraits {
    /**
     * Real sizes have a long tail, and the rules rely on it: most entities are small, so saturation decides among them.
     * Ranks and degrees are too even, and these powers give them such a tail.
     */
    private static final int RANK_POWER = 8;

    private static final int DEGREE_POWER = 3;
    private final Layout layout;
    private final ConstructionSettings settings;
    private final @Nullable EnrolmentProperty enrolment;
    private final Set<String> notes = new LinkedHashSet<>();
    private double @Nullable [] degrees;

    EntityTraits(Layout layout, ConstructionSettings settings) {
        this.layout = layout;
        this.settings = settings;
        String property = settings.enrolmentProperty();
        enrolment = property == null ? null : new EnrolmentProperty(property, layout.items());
    }

    Set<String> notes() {
        return notes;
    }

    Traits onGraph(GraphReader.Described graph) {
        var items =
                Arrays.stream(graph.layoutItems()).mapToObj(layout.items()::get).toList();
        return measured(new Traits(
                items.size(),
                measure -> measure.isBuiltIn() ? graph.problem().measure(measure) : custom(measure, items)));
    }

    Traits onScore(Prober prober, BooleanSupplier isStopped) {
        return measured(new Traits(prober.itemCount(), measure -> {
            if (!measure.isBuiltIn()) {
                return custom(measure, layout.items());
            }
            return measure.equals(Measure.LE) ? sizes(prober, isStopped) : degrees(prober, isStopped);
        }));
    }

    /** Measures now, so that users' code runs on the solver's thread and before any pass has changed the solution. */
    private Traits measured(Traits traits) {
        settings.ordering().measures().stream()
                .filter(measure -> !measure.isDynamic())
                .forEach(traits::values);
        return traits;
    }

    /** The entities in the order in which Timefold's FIRST_FIT_DECREASING would take them. */
    int[] firstFitOrder() {
        var indexOf = new IdentityHashMap<Object, Integer>();
        layout.items().forEach(item -> indexOf.put(item.entity(), indexOf.size()));
        return basicClasses()
                .flatMap(entityClass -> entityClass.hardestFirst().orElseGet(entityClass::entities).stream())
                .mapToInt(entity -> requireNonNull(indexOf.get(entity)))
                .toArray();
    }

    private Stream<WorkingSolution.EntityClass> basicClasses() {
        return layout.working().entityClasses().stream()
                .filter(entityClass -> !entityClass.basicVariables().isEmpty());
    }

    private double[] sizes(Prober prober, BooleanSupplier isStopped) {
        var property = enrolment;
        if (property != null) {
            notes.add("size from the enrolmentProperty (" + settings.enrolmentProperty() + ")");
            return layout.items().stream()
                    .mapToDouble(item -> property.sizeOf(item.entity()))
                    .toArray();
        }
        var ranks = new IdentityHashMap<Object, Double>();
        basicClasses()
                .flatMap(entityClass -> entityClass.hardestFirst().stream())
                .forEach(sorted -> {
                    for (int i = 0; i < sorted.size(); i++) {
                        ranks.put(sorted.get(i), Math.pow(1 - i / (double) sorted.size(), RANK_POWER));
                    }
                });
        notes.add(ranks.isEmpty() ? "size from degree" : "size from the difficulty comparator");
        return ranks.isEmpty()
                ? Arrays.stream(degrees(prober, isStopped))
                        .map(degree -> Math.pow(degree, DEGREE_POWER))
                        .toArray()
                : layout.items().stream()
                        .mapToDouble(item -> ranks.getOrDefault(item.entity(), 0.5))
                        .toArray();
    }

    private double[] degrees(Prober prober, BooleanSupplier isStopped) {
        if (degrees == null) {
            degrees = Degrees.estimate(prober, isStopped);
            notes.add(
                    prober.itemCount() > Degrees.LARGEST_CROWD
                            ? "degree from the score, against a sample of %d entities".formatted(Degrees.LARGEST_CROWD)
                            : "degree from the score");
        }
        return degrees;
    }

    @SuppressWarnings("unchecked") // A criterion for other types fails with a ClassCastException, explained below.
    private double[] custom(Measure measure, List<Item> items) {
        var criterion =
                (Criterion<Object, Object>) requireNonNull(settings.criteria().get(measure));
        String name = "criterion (" + measure + ")";
        try {
            return items.stream()
                    .mapToDouble(item ->
                            checked(criterion.measure(layout.working().solution(), item.entity()), name, item.entity()))
                    .toArray();
        } catch (ClassCastException e) {
            throw new IllegalArgumentException(
                    "The " + name + " does not fit the solution or one of its entity classes."
                            + " Maybe declare it for a type that all of them share?",
                    e);
        }
    }

    static double checked(double value, String source, Object entity) {
        if (!Double.isFinite(value) || value < 0) {
            throw new IllegalArgumentException(
                    "The %s gives (%s) for (%s), but must give zero or more.".formatted(source, value, entity));
        }
        return value;
    }
}
