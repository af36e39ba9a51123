package org.fuzzyconstruction.internal.timefold;

import org.fuzzyconstruction.internal.moves.Exchange;
import static java.util.Objects.requireNonNull;

import ai.timefold.solver.core.api.solver.phase.PhaseCommandContext;
import ai.timefold.solver.core.impl.domain.entity.descriptor.EntityDescriptor;
import ai.timefold.solver.core.impl.domain.variable.descriptor.BasicVariableDescriptor;
import ai.timefold.solver.core.impl.domain.variable.descriptor.GenuineVariableDescriptor;
import ai.timefold.solver.core.impl.heuristic.move.AbstractSelectorBasedMove;
import ai.timefold.solver.core.impl.move.MoveDirector;
import ai.timefold.solver.core.impl.score.director.InnerScoreDirector;
import ai.timefold.solver.core.impl.score.director.ScoreDirector;
import ai.timefold.solver.core.impl.score.director.VariableDescriptorAwareScoreDirector;
import ai.timefold.solver.core.preview.api.move.Move;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.SequencedCollection;
import java.util.concurrent.atomic.AtomicReference;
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

    /** The context shows its score director only to a move, so an empty move fetches it. */
    public static <Solution_> WorkingSolution open(PhaseCommandContext<Solution_> context) {
        var director = new AtomicReference<ScoreDirector<Solution_>>();
        context.execute(view -> director.set(((MoveDirector<Solution_, ?>) view).getScoreDirector()));
        return open(requireNonNull(director.get()));
    }

    public static <Solution_> WorkingSolution open(ScoreDirector<Solution_> director) {
        return TimefoldLine.TWO.guard(() -> new TimefoldBridge<>((InnerScoreDirector<Solution_, ?>) director));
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
            return variable instanceof BasicVariableDescriptor<?>;
        }

        @Override
        public boolean isMovable(Object entity) {
            return descriptor.isMovable(director.getWorkingSolution(), entity);
        }

        @Override
        public Optional<List<Object>> hardestFirst() {
            return Optional.ofNullable(descriptor.getDescendingSorter()).map(sorter -> {
                var sorted = new ArrayList<>(entities);
                sorter.sort(director.getWorkingSolution(), sorted);
                return sorted;
            });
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
            return TimefoldLine.TWO.guard(descriptor::canExtractValueRangeFromSolution);
        }

        @Override
        public Iterator<?> range(Object entity) {
            return TimefoldLine.TWO.guard(() -> {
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

    private static final class ExchangeMove<Solution_> extends AbstractSelectorBasedMove<Solution_> {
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
        protected void execute(VariableDescriptorAwareScoreDirector<Solution_> recorder) {
            for (int i = 0; i < exchange.items().size(); i++) {
                var item = exchange.items().get(i);
                @SuppressWarnings("unchecked") // This class made the variable, for the same solver.
                var variable = (BasicVariable<Solution_>) item.period();
                recorder.changeVariableFacade(
                        variable.descriptor(), item.entity(), exchange.values().get(i));
            }
        }

        @Override
        public SequencedCollection<Object> getPlanningEntities() {
            return exchange.entities();
        }

        @Override
        public SequencedCollection<Object> getPlanningValues() {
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
