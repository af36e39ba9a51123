package org.fuzzyconstruction.internal.timefold;

import static java.util.Objects.requireNonNull;

import ai.timefold.solver.core.api.score.Score;
import ai.timefold.solver.core.impl.domain.entity.descriptor.EntityDescriptor;
import ai.timefold.solver.core.impl.domain.solution.descriptor.SolutionDescriptor;
import ai.timefold.solver.core.impl.domain.variable.descriptor.BasicVariableDescriptor;
import ai.timefold.solver.core.impl.domain.variable.descriptor.GenuineVariableDescriptor;
import ai.timefold.solver.core.impl.domain.variable.descriptor.ListVariableDescriptor;
import ai.timefold.solver.core.impl.score.director.InnerScoreDirector;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.fuzzyconstruction.internal.host.Lists;
import org.fuzzyconstruction.internal.host.ModelFailure;
import org.fuzzyconstruction.internal.host.ScoreLevels;
import org.fuzzyconstruction.internal.host.Unwrapping;
import org.fuzzyconstruction.internal.host.WorkingSolution;
import org.fuzzyconstruction.internal.host.stream.Streams;
import org.jspecify.annotations.Nullable;

/**
 * Timefold's public API lists no entities, pins or value ranges, so this class reads them from the score director. It
 * is compiled once for each Timefold line.
 */
final class DirectedSolution<Solution_> implements WorkingSolution {
    private final InnerScoreDirector<Solution_, ?> director;
    private final SolutionDescriptor<Solution_> descriptor;
    private final List<EntityClass> entityClasses;
    private final Map<Class<?>, List<Property>> shadows = new HashMap<>();

    private final Unwrapping unwrapping = new Unwrapping();
    private final Lists lists;
    private @Nullable DirectedStreams<Solution_> streams;
    private boolean hasReadStreams;

    DirectedSolution(InnerScoreDirector<Solution_, ?> director) {
        this.director = director;
        descriptor = director.getSolutionDescriptor();

        var variables = new HashMap<GenuineVariableDescriptor<Solution_>, Variable>();
        entityClasses = descriptor.getGenuineEntityDescriptors().stream()
                .<EntityClass>map(entityClass -> new Entities<>(
                        director,
                        entityClass,
                        entityClass.extractEntities(director.getWorkingSolution()),
                        entityClass.getGenuineVariableDescriptorList().stream()
                                .filter(TimefoldBridge::isBasic)
                                .map(variable -> variables.computeIfAbsent(
                                        variable,
                                        key -> new BasicVariable<>(
                                                director, (BasicVariableDescriptor<Solution_>) key, this::unassign)))
                                .toList()))
                .toList();
        lists = new Lists(
                Optional.ofNullable(descriptor.getListVariableDescriptor())
                        .map(variable -> new DirectedList<>(director, variable, this::leaveJoins)),
                this::isMovable);
    }

    @Override
    public Object solution() {
        return director.getWorkingSolution();
    }

    @Override
    public Object solverKey() {
        return director;
    }

    @Override
    public List<EntityClass> entityClasses() {
        return entityClasses;
    }

    @Override
    public Lists lists() {
        return lists;
    }

    @Override
    public WorkingSolution copy() {
        try {
            var own = director.getScoreDirectorFactory()
                    .createScoreDirectorBuilder()
                    .buildDerived();
            own.setWorkingSolution(director.cloneWorkingSolution());
            return new DirectedSolution<>(own);
        } catch (Throwable e) {
            throw new ModelFailure(e);
        }
    }

    @Override
    public void close() {
        director.close();
    }

    @Override
    public boolean isMovable(Object entity) {
        return descriptor
                .findEntityDescriptorOrFail(entity.getClass())
                .isMovable(director.getWorkingSolution(), entity);
    }

    @Override
    public List<Property> shadowsOf(Object entityOrFact) {
        return shadows.computeIfAbsent(
                entityOrFact.getClass(),
                type -> Stream.ofNullable(descriptor.findEntityDescriptor(type))
                        .flatMap(entityClass -> entityClass.getShadowVariableDescriptors().stream())
                        .<Property>map(DescribedProperty::new)
                        .toList());
    }

    @Override
    public Optional<Streams> streams() {
        if (!hasReadStreams) {
            hasReadStreams = true;
            streams = DirectedStreams.of(director).orElse(null);
        }
        return Optional.ofNullable(streams);
    }

    private void unassign(Object entity, Runnable change) {
        streams().ifPresentOrElse(known -> requireNonNull(streams).unassign(entity, change), change);
    }

    /** An element that is a plain fact has no shadow variable to lose. */
    private void leaveJoins(Object element) {
        if (!shadowsOf(element).isEmpty()) {
            unassign(element, () -> {});
        }
    }

    @Override
    public void release() {
        if (streams != null) {
            streams.release();
        }
        lists.show();
    }

    @Override
    public Object identityOf(Object entityOrFact) {
        var accessor = descriptor.getPlanningIdAccessor(entityOrFact.getClass());
        Object id = accessor == null ? null : accessor.executeGetter(entityOrFact);
        if (id != null) {
            return id;
        }
        return descriptor.hasEntityDescriptor(entityOrFact.getClass()) ? entityOrFact.getClass() : entityOrFact;
    }

    @Override
    public int hardLevelCount() {
        return director.getScoreDefinition().getFeasibleLevelsSize();
    }

    @Override
    public double largestLevel() {
        Number zero = director.getScoreDefinition().getZeroScore().toLevelNumbers()[0];
        return zero instanceof Integer
                ? Integer.MAX_VALUE
                : zero instanceof Long ? (double) Long.MAX_VALUE : Double.POSITIVE_INFINITY;
    }

    @Override
    public boolean isScoreOnlyDown() {
        var trend = director.getScoreDirectorFactory().getInitializingScoreTrend();
        return trend != null && trend.isOnlyDown();
    }

    @Override
    public ScoreLevels score() {
        try {
            release();
            return levelsOf(director.calculateScore().raw());
        } catch (ModelFailure e) {
            throw e;
        } catch (Throwable e) {
            throw new ModelFailure(e);
        }
    }

    @Override
    public ScoreLevels lastScore() {
        return levelsOf(storedScore());
    }

    private ScoreLevels levelsOf(Score<?> score) {
        return new ScoreLevels(unwrapping.of(score.toLevelNumbers()), hardLevelCount());
    }

    @Override
    public long calculationCount() {
        return director.getCalculationCount();
    }

    @Override
    public String lastScoreText() {
        return storedScore().toString();
    }

    private Score<?> storedScore() {
        Score<?> score = descriptor.getScore(director.getWorkingSolution());
        return score == null ? director.calculateScore().raw() : score;
    }

    @Override
    public void rebuild() {
        director.setWorkingSolution(director.getWorkingSolution());
        if (streams != null) {
            streams.forgetSessions();
        }
    }

    private record Entities<Solution_>(
            InnerScoreDirector<Solution_, ?> director,
            EntityDescriptor<Solution_> descriptor,
            List<Object> entities,
            List<Variable> basicVariables)
            implements EntityClass {
        @Override
        public Class<?> type() {
            return descriptor.getEntityClass();
        }

        @Override
        public boolean hasListVariable() {
            return descriptor.getGenuineVariableDescriptorList().stream()
                    .anyMatch(ListVariableDescriptor.class::isInstance);
        }

        @Override
        public List<String> chainedVariables() {
            return descriptor.getGenuineVariableDescriptorList().stream()
                    .filter(variable ->
                            variable instanceof BasicVariableDescriptor<?> && !TimefoldBridge.isBasic(variable))
                    .map(GenuineVariableDescriptor::getVariableName)
                    .toList();
        }

        @Override
        public boolean hasDifficultyComparator() {
            return Sorter.of(descriptor).isPresent();
        }

        @Override
        public List<Object> hardestFirst() {
            return Sorter.of(descriptor)
                    .map(sorter -> sorter.sorted(entities, director))
                    .orElse(entities);
        }
    }
}
