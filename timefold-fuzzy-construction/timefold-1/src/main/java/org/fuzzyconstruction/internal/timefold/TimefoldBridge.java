package org.fuzzyconstruction.internal.timefold;

import org.fuzzyconstruction.internal.moves.Exchange;
import ai.timefold.solver.core.api.score.director.ScoreDirector;
import ai.timefold.solver.core.impl.domain.entity.descriptor.EntityDescriptor;
import ai.timefold.solver.core.impl.domain.variable.descriptor.BasicVariableDescriptor;
import ai.timefold.solver.core.impl.domain.variable.descriptor.GenuineVariableDescriptor;
import ai.timefold.solver.core.impl.heuristic.move.AbstractMove;
import ai.timefold.solver.core.impl.heuristic.move.Move;
import ai.timefold.solver.core.impl.heuristic.selector.common.decorator.SelectionSorter;
import ai.timefold.solver.core.impl.score.director.InnerScoreDirector;
import ai.timefold.solver.core.impl.score.director.VariableDescriptorAwareScoreDirector;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import org.fuzzyconstruction.internal.host.TimefoldLine;
import org.fuzzyconstruction.internal.host.WorkingSolution;
import org.jspecify.annotations.Nullable;

/** Timefold's public API lists no entities, pins or value ranges, so this class reads them from its internals. */
public final class TimefoldBridge<Solution_> implements WorkingSolution {
    private final InnerScoreDirector<Solution_, ?> director;
    private final List<EntityClass> entityClasses = new ArrayList<>();

    private TimefoldBridge(InnerScoreDirector<Solution_, ?> director) {
        this.director = director;
        var solutionDescriptor = director.getSolutionDescriptor();
        var entities = new LinkedHashMap<EntityDescriptor<Solution_>, List<Object>>();
        solutionDescriptor
                .getGenuineEntityDescriptors()
                .forEach(descriptor -> entities.put(descriptor, new ArrayList<>()));
        solutionDescriptor.visitAllEntities(director.getWorkingSolution(), entity -> {
            var ofItsClass = entities.get(solutionDescriptor.findEntityDescriptorOrFail(entity.getClass()));
            if (ofItsClass != null) {
                ofItsClass.add(entity);
            }
        });
        entities.forEach((descriptor, instances) -> entityClasses.add(new Entities<>(director, descriptor, instances)));
    }

    public static <Solution_> WorkingSolution open(ScoreDirector<Solution_> director) {
        return TimefoldLine.ONE.guard(() -> new TimefoldBridge<>((InnerScoreDirector<Solution_, ?>) director));
    }

    public static <Solution_> Iterator<Move<Solution_>> moves(Iterator<Exchange> exchanges) {
        return new Iterator<>() {
            @Override
            public boolean hasNext() {
                return exchanges.hasNext();
            }

            @Override
            public Move<Solution_> next() {
                return new ExchangeMove<>(exchanges.next());
            }
        };
    }

    @Override
    public Object solution() {
        return director.getWorkingSolution();
    }

    @Override
    public List<EntityClass> entityClasses() {
        return entityClasses;
    }

    @Override
    public int hardLevelCount() {
        return director.getScoreDefinition().getFeasibleLevelsSize();
    }

    @Override
    public double[] score() {
        return director.calculateScore().raw().toLevelDoubles();
    }

    private record Entities<Solution_>(
            InnerScoreDirector<Solution_, ?> director, EntityDescriptor<Solution_> descriptor, List<Object> entities)
            implements EntityClass {
        @Override
        public Class<?> type() {
            return descriptor.getEntityClass();
        }

        @Override
        public List<Variable> basicVariables() {
            return descriptor.getGenuineVariableDescriptorList().stream()
                    .filter(Entities::isBasic)
                    .<Variable>map(
                            variable -> new BasicVariable<>(director, (BasicVariableDescriptor<Solution_>) variable))
                    .toList();
        }

        @Override
        public List<String> sequenceVariables() {
            return descriptor.getGenuineVariableDescriptorList().stream()
                    .filter(variable -> !isBasic(variable))
                    .map(GenuineVariableDescriptor::getVariableName)
                    .toList();
        }

        private static boolean isBasic(GenuineVariableDescriptor<?> variable) {
            return variable instanceof BasicVariableDescriptor<?> basic && !basic.isChained();
        }

        @Override
        public boolean isMovable(Object entity) {
            return descriptor.isMovable(director.getWorkingSolution(), entity);
        }

        /** By reflection, because the sorter's getter and its first argument both changed within 1.x. */
        @Override
        public Optional<List<Object>> hardestFirst() {
            try {
                Object sorter = method(
                                EntityDescriptor.class, "getDescendingSorter|getDecreasingDifficultySorter", List.of())
                        .invoke(descriptor);
                if (sorter == null) {
                    return Optional.empty();
                }
                var sorted = new ArrayList<>(entities);
                var sort = method(SelectionSorter.class, "sort", List.of(List.class));
                sort.invoke(
                        sorter,
                        sort.getParameterTypes()[0] == ScoreDirector.class ? director : director.getWorkingSolution(),
                        sorted);
                return Optional.of(sorted);
            } catch (InvocationTargetException e) {
                throw new IllegalStateException(
                        "The difficulty comparator of (%s) failed.".formatted(type()), e.getCause());
            } catch (ReflectiveOperationException e) {
                throw TimefoldLine.ONE.unsupported(e);
            }
        }

        private static Method method(Class<?> owner, String names, List<Class<?>> someParameters)
                throws NoSuchMethodException {
            return Arrays.stream(owner.getMethods())
                    .filter(method -> method.getName().matches(names)
                            && List.of(method.getParameterTypes()).containsAll(someParameters))
                    .findFirst()
                    .orElseThrow(() -> new NoSuchMethodException(names));
        }
    }

    private record BasicVariable<Solution_>(
            InnerScoreDirector<Solution_, ?> director, BasicVariableDescriptor<Solution_> descriptor)
            implements Variable {
        @Override
        public String name() {
            return descriptor.getVariableName();
        }

        @Override
        public Class<?> type() {
            return descriptor.getVariablePropertyType();
        }

        @Override
        public boolean allowsUnassigned() {
            return descriptor.allowsUnassigned();
        }

        @Override
        public boolean hasSharedRange() {
            return TimefoldLine.ONE.guard(descriptor::canExtractValueRangeFromSolution);
        }

        @Override
        public Iterator<?> range(Object entity) {
            return TimefoldLine.ONE.guard(() -> {
                var ranges = director.getValueRangeManager();
                var range = hasSharedRange()
                        ? ranges.getFromSolution(descriptor.getValueRangeDescriptor(), director.getWorkingSolution())
                        : ranges.getFromEntity(descriptor.getValueRangeDescriptor(), entity);
                return range.createOriginalIterator();
            });
        }

        @Override
        public @Nullable Object get(Object entity) {
            return descriptor.getValue(entity);
        }

        @Override
        public void set(Object entity, @Nullable Object value) {
            director.changeVariableFacade(descriptor, entity, value);
            // A listener loses track when a variable changes twice before it is triggered.
            director.triggerVariableListeners();
        }
    }

    private static final class ExchangeMove<Solution_> extends AbstractMove<Solution_> {
        private final Exchange exchange;

        ExchangeMove(Exchange exchange) {
            this.exchange = exchange;
        }

        @Override
        public boolean isMoveDoable(ScoreDirector<Solution_> scoreDirector) {
            return true;
        }

        /** Changes go through the director given here, which records them so that it can undo the move. */
        @Override
        protected void doMoveOnGenuineVariables(ScoreDirector<Solution_> scoreDirector) {
            var recorder = (VariableDescriptorAwareScoreDirector<Solution_>) scoreDirector;
            for (int i = 0; i < exchange.items().size(); i++) {
                var item = exchange.items().get(i);
                @SuppressWarnings("unchecked") // This class made the variable, for the same solver.
                var variable = (BasicVariable<Solution_>) item.period();
                recorder.changeVariableFacade(
                        variable.descriptor(), item.entity(), exchange.values().get(i));
            }
        }

        @Override
        public Collection<Object> getPlanningEntities() {
            return exchange.entities();
        }

        @Override
        public Collection<Object> getPlanningValues() {
            return new LinkedHashSet<>(exchange.values());
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof ExchangeMove<?> move && exchange.equals(move.exchange);
        }

        @Override
        public int hashCode() {
            return exchange.entities().hashCode();
        }

        @Override
        public String toString() {
            return exchange.toString();
        }
    }
}
