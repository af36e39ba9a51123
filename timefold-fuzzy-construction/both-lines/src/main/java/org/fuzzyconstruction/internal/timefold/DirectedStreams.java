package org.fuzzyconstruction.internal.timefold;

import ai.timefold.solver.core.api.score.Score;
import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.impl.score.director.InnerScoreDirector;
import ai.timefold.solver.core.impl.score.stream.bavet.BavetConstraint;
import ai.timefold.solver.core.impl.score.stream.common.AbstractConstraintStreamScoreDirectorFactory;
import ai.timefold.solver.core.impl.score.stream.common.ScoreImpactType;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.fuzzyconstruction.internal.host.ModelFailure;
import org.fuzzyconstruction.internal.host.ScoreLevels;
import org.fuzzyconstruction.internal.host.Unwrapping;
import org.fuzzyconstruction.internal.host.stream.Node;
import org.fuzzyconstruction.internal.host.stream.StreamConstraint;
import org.fuzzyconstruction.internal.host.stream.Streams;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The constraints of a score director. They come from its factory and not from the provider, which Spring Boot and Quarkus
 * may not name. A part of them runs in the director itself, so that shadow variables follow as they always do.
 */
final class DirectedStreams<Solution_> implements Streams {
    private static final Logger LOGGER = LoggerFactory.getLogger("org.fuzzyconstruction");

    private final InnerScoreDirector<Solution_, ?> director;
    private final List<Constraint> active = new ArrayList<>();
    private final List<StreamConstraint> constraints = new ArrayList<>();
    private final List<Object> instances = new ArrayList<>();
    private final boolean precomputes;
    private final boolean filtersStaleTuples;
    private final Sessions<Solution_> sessions;

    /** Empty for a score calculator, too. */
    static <Solution_> Optional<DirectedStreams<Solution_>> of(InnerScoreDirector<Solution_, ?> director) {
        try {
            return director.getScoreDirectorFactory()
                            instanceof AbstractConstraintStreamScoreDirectorFactory<?, ?, ?> factory
                    ? Optional.of(new DirectedStreams<>(
                            director,
                            List.copyOf(factory.getConstraintMetaModel().getConstraints())))
                    : Optional.empty();
        } catch (RuntimeException | LinkageError e) {
            LOGGER.warn(
                    "Timefold's internals are not as the plugin expects ({}), so it sees only the total of the constraints.",
                    e.toString());
            return Optional.empty();
        }
    }

    private DirectedStreams(InnerScoreDirector<Solution_, ?> director, List<Constraint> all) {
        this.director = director;

        var reader = new NodeReader();
        for (var constraint : all) {
            @SuppressWarnings("unchecked") // It is this director's.
            var own = (BavetConstraint<Solution_>) constraint;
            Score<?> weight = own.extractConstraintWeight(director.getWorkingSolution());
            if (!weight.isZero()) {
                active.add(constraint);
                constraints.add(new StreamConstraint(
                        TimefoldBridge.nameOf(constraint),
                        levelsOf(weight.toLevelNumbers()),
                        own.getScoreImpactType() != ScoreImpactType.MIXED,
                        reader.read(own.getScoringConstraintStream()),
                        NodeReader.matchWeightOf(own.getScoringConstraintStream())));
            }
        }
        director.getSolutionDescriptor().visitAll(director.getWorkingSolution(), instances::add);
        var nodes = constraints.stream()
                .flatMap(constraint -> constraint.stream().withAncestors())
                .toList();
        filtersStaleTuples = nodes.stream().anyMatch(DirectedStreams::filtersStaleTuples);
        precomputes = nodes.stream().anyMatch(Node.Precomputed.class::isInstance);
        sessions = new Sessions<>(director, all, instances, !filtersStaleTuples);
    }

    /** A join hears of an unassigned entity in time only if that comes straight from its {@code forEach}. */
    private static boolean filtersStaleTuples(Node node) {
        return node instanceof Node.Sides sides
                && sides.joiner().filter() != null
                && !(sides.left().source() instanceof Node.Each && sides.right().source() instanceof Node.Each);
    }

    /**
     * Timefold passes all changes through its joins together, so a {@code filtering} can be shown an entity that has just lost its value.
     * Where that can happen, the entity leaves the joins first. That would void a {@code precompute}, so there the change goes alone.
     */
    void unassign(Object entity, Runnable change) {
        if (!filtersStaleTuples) {
            change.run();
            return;
        }
        var session = sessions.inPlace();
        try {
            if (precomputes) {
                session.settle();
            } else {
                session.retract(entity);
                session.settle();
                session.insert(entity);
            }
        } finally {
            change.run();
        }
        if (precomputes) {
            session.settle();
        }
    }

    private ScoreLevels levelsOf(Number[] levels) {
        return new ScoreLevels(levels, director.getScoreDefinition().getFeasibleLevelsSize());
    }

    @Override
    public List<StreamConstraint> constraints() {
        return constraints;
    }

    @Override
    public List<Object> instances() {
        return instances;
    }

    @Override
    public List<Object> clonedInstances() {
        var cloned = new ArrayList<>();
        try {
            director.getSolutionDescriptor().visitAll(director.cloneWorkingSolution(), cloned::add);
        } catch (Throwable e) {
            throw new ModelFailure(e);
        }
        return cloned;
    }

    @Override
    public Supplier<ScoreLevels> part(BitSet numbers) {
        var chosen = numbers.stream().mapToObj(active::get).toList();
        var zero = levelsOf(director.getScoreDefinition().getZeroScore().toLevelNumbers());
        var unwrapping = new Unwrapping();
        return () -> {
            try {
                sessions.use(chosen);

                return chosen.isEmpty()
                        ? zero
                        : levelsOf(unwrapping.of(director.calculateScore().raw().toLevelNumbers()));
            } catch (Throwable e) {
                throw new ModelFailure(e);
            }
        };
    }

    @Override
    public void mute() {
        sessions.use(List.of());
    }

    void release() {
        sessions.useWhole();
    }

    /** After the director has made a new session of its own. */
    void forgetSessions() {
        sessions.forget();
    }
}
