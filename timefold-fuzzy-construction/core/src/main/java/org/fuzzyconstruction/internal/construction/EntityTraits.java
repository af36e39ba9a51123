package org.fuzzyconstruction.internal.construction;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.fuzzyconstruction.Criterion;
import org.fuzzyconstruction.internal.conflicts.ConflictMapping;
import org.fuzzyconstruction.internal.construction.ordering.Measure;
import org.fuzzyconstruction.internal.construction.ordering.Traits;
import org.fuzzyconstruction.internal.construction.score.Degrees;
import org.fuzzyconstruction.internal.construction.score.Prober;
import org.fuzzyconstruction.internal.construction.search.Search;
import org.fuzzyconstruction.internal.host.Decisions;
import org.fuzzyconstruction.internal.host.EnrolmentProperty;
import org.fuzzyconstruction.internal.host.PeriodEntity;
import org.fuzzyconstruction.internal.host.WorkingSolution.EntityClass;
import org.jspecify.annotations.Nullable;

/** Measures the static criteria of entities, from whichever source is at hand. */
public final class EntityTraits {
    /**
     * Real sizes have a long tail, and the rules rely on it: most entities are small, so saturation decides among them.
     * Ranks and degrees are too even, and these powers give them such a tail.
     */
    private static final int RANK_POWER = 8;

    private static final int DEGREE_POWER = 3;

    private final Decisions decisions;
    private final PassSettings settings;
    private final Consumer<String> notes;
    private final @Nullable EnrolmentProperty enrolment;

    EntityTraits(Decisions decisions, PassSettings settings, Consumer<String> notes) {
        this.decisions = decisions;
        this.settings = settings;
        this.notes = notes;
        String property = settings.enrolmentProperty();
        enrolment = property == null
                ? null
                : new EnrolmentProperty(
                        property,
                        Stream.concat(decisions.entities().stream(), decisions.working().lists().elements().stream())
                                .toList());
    }

    /** Where sizes come from without a conflict model. */
    public String sourceOfSize() {
        if (enrolment != null) {
            return "the enrolmentProperty (" + settings.enrolmentProperty() + ")";
        }
        return hasComparator() ? "the difficulty comparator" : "degree";
    }

    Traits onModel(ConflictMapping mapping) {
        return measured(new Traits(
                mapping.periodEntities().size(),
                measure -> measure.isBuiltIn()
                        ? Traits.of(mapping.model()).values(measure)
                        : custom(measure, entitiesOf(mapping.periodEntities()))));
    }

    /** Learning finds sizes only where there are capacities, so they come from where they do without a model. */
    Traits onLearntModel(ConflictMapping mapping) {
        var plain = onModel(mapping);
        return measured(new Traits(
                mapping.model().itemCount(),
                measure -> measure.equals(Measure.LE)
                        ? sizes(mapping.periodEntities(), () -> plain.values(Measure.LD))
                        : plain.values(measure)));
    }

    Traits onScore(Prober prober) {
        var periodEntities = prober.layout().periodEntities();
        var degrees = new Traits(periodEntities.size(), measure -> estimateDegrees(prober));
        var traits = measured(new Traits(periodEntities.size(), measure -> {
            if (!measure.isBuiltIn()) {
                return custom(measure, entitiesOf(periodEntities));
            }
            return measure.equals(Measure.LE)
                    ? sizes(periodEntities, () -> degrees.values(Measure.LD))
                    : degrees.values(Measure.LD);
        }));
        if (settings.search() == Search.ADAPTIVE
                || settings.ordering().measures().contains(Measure.LCD)) {
            traits.values(Measure.LD);
        }
        return traits;
    }

    /** Measures now, so that users' code runs on the solver's thread and before any pass has changed the solution. */
    public Traits measured(Traits traits) {
        settings.ordering().measures().stream()
                .filter(measure -> !measure.isDynamic())
                .forEach(traits::values);
        return traits;
    }

    /** What the user has said of a measure, by a criterion or an {@code enrolmentProperty}. */
    public Optional<double[]> statedFor(Measure measure, List<Object> entities) {
        if (!measure.isBuiltIn()) {
            return Optional.of(custom(measure, entities));
        }
        String source = "enrolmentProperty (" + settings.enrolmentProperty() + ")";
        return Optional.ofNullable(enrolment)
                .filter(property -> measure.equals(Measure.LE))
                .map(property -> entities.stream()
                        .mapToDouble(entity -> checked(property.sizeOf(entity), source, entity))
                        .toArray());
    }

    private static List<Object> entitiesOf(List<PeriodEntity> periodEntities) {
        return periodEntities.stream().map(PeriodEntity::entity).toList();
    }

    private boolean hasComparator() {
        return decisions.basicClasses().stream().anyMatch(EntityClass::hasDifficultyComparator);
    }

    private double[] sizes(List<PeriodEntity> periodEntities, Supplier<double[]> degrees) {
        if (enrolment != null) {
            return statedFor(Measure.LE, entitiesOf(periodEntities)).orElseThrow();
        }
        if (!hasComparator()) {
            return Arrays.stream(degrees.get())
                    .map(degree -> Math.pow(degree, DEGREE_POWER))
                    .toArray();
        }
        var ranks = new IdentityHashMap<Object, Double>();
        for (var entityClass : decisions.basicClasses()) {
            if (entityClass.hasDifficultyComparator()
                    && periodEntities.stream()
                            .anyMatch(periodEntity -> entityClass.type().isInstance(periodEntity.entity()))) {
                var sorted = entityClass.hardestFirst();
                for (int i = 0; i < sorted.size(); i++) {
                    ranks.put(sorted.get(i), Math.pow(1 - i / (double) sorted.size(), RANK_POWER));
                }
            }
        }
        return periodEntities.stream()
                .mapToDouble(periodEntity -> periodEntity
                        .decisions()
                        .mapToDouble(decision -> ranks.getOrDefault(decision.entity(), 0.5))
                        .max()
                        .orElseThrow())
                .toArray();
    }

    private double[] estimateDegrees(Prober prober) {
        notes.accept(
                prober.itemCount() > Degrees.LARGEST_CROWD
                        ? "degree from the score, against a sample of %d entities".formatted(Degrees.LARGEST_CROWD)
                        : "degree from the score");
        return Degrees.estimate(prober);
    }

    @SuppressWarnings("unchecked") // A criterion for other types fails with a ClassCastException, explained below.
    private double[] custom(Measure measure, List<Object> entities) {
        var criterion =
                (Criterion<Object, Object>) requireNonNull(settings.criteria().get(measure));
        String name = "criterion (" + measure + ")";
        Object solution = decisions.working().solution();
        try {
            return entities.stream()
                    .mapToDouble(entity -> checked(criterion.measure(solution, entity), name, entity))
                    .toArray();
        } catch (ClassCastException e) {
            throw new IllegalArgumentException(
                    "The " + name + " does not fit the solution or one of its entity classes."
                            + " Maybe declare it for a type that all of them share?",
                    e);
        }
    }

    private static double checked(double value, String source, Object entity) {
        if (!Double.isFinite(value) || value < 0) {
            throw new IllegalArgumentException(
                    "The %s gives (%s) for (%s), but must give zero or more.".formatted(source, value, entity));
        }
        return value;
    }
}
