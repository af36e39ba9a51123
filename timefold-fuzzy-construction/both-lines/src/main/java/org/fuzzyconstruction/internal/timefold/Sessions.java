package org.fuzzyconstruction.internal.timefold;

import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintMetaModel;
import ai.timefold.solver.core.impl.score.constraint.ConstraintMatchPolicy;
import ai.timefold.solver.core.impl.score.director.InnerScoreDirector;
import ai.timefold.solver.core.impl.score.stream.bavet.BavetConstraintSession;
import ai.timefold.solver.core.impl.score.stream.bavet.BavetConstraintSessionFactory;
import java.lang.ref.Reference;
import java.lang.ref.SoftReference;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.AbstractCollection;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Lends a score director a session, which is Timefold's network of nodes, that has only some of its constraints. */
final class Sessions<Solution_> {
    private final InnerScoreDirector<Solution_, ?> director;
    private final List<Constraint> all;
    private final List<Object> instances;
    private final Field field;
    private final boolean catchesUp;
    /** The one that is not in place gives way if memory runs short. */
    private Reference<BavetConstraintSession<?>> idle = new SoftReference<>(null);

    private List<Constraint> inPart = List.of();
    private boolean isLent;

    /**
     * Throws if Timefold's internals do not allow it.
     *
     * @param catchesUp whether a session can be told at once of all that it has missed. Otherwise it is built again
     */
    Sessions(
            InnerScoreDirector<Solution_, ?> director,
            List<Constraint> all,
            List<Object> instances,
            boolean catchesUp) {
        this.director = director;
        this.all = all;
        this.instances = instances;
        this.catchesUp = catchesUp;
        field = Fields.declared(director, BavetConstraintSession.class);
        field.setAccessible(true);
    }

    void use(List<Constraint> constraints) {
        boolean isSame = constraints == inPart || constraints.equals(inPart);
        if (!isLent || !isSame) {
            var kept = isLent ? null : setAside();
            isLent = true;
            if (kept != null && isSame) {
                catchUp(kept);
            } else {
                start(constraints);
            }
        }
        inPart = constraints;
    }

    void useWhole() {
        if (isLent) {
            isLent = false;
            var kept = setAside();
            if (kept != null) {
                catchUp(kept);
            } else {
                director.setWorkingSolution(director.getWorkingSolution());
            }
        }
    }

    void forget() {
        idle.clear();
        isLent = false;
    }

    BavetConstraintSession<?> inPlace() {
        return (BavetConstraintSession<?>) Fields.read(field, director).orElseThrow();
    }

    /** Returns the one that was idle, if it is still there. */
    private @Nullable BavetConstraintSession<?> setAside() {
        var former = idle.get();
        idle = new SoftReference<>(catchesUp ? inPlace() : null);
        return former;
    }

    private void start(List<Constraint> constraints) {
        var session = constraints.isEmpty() ? empty() : build(constraints);
        Fields.write(field, director, session);
        instances.forEach(session::insert);
    }

    private void catchUp(BavetConstraintSession<?> session) {
        Fields.write(field, director, session);
        director.getSolutionDescriptor().visitAllEntities(director.getWorkingSolution(), session::update);
    }

    /** Timefold's factory would warn of it. */
    private BavetConstraintSession<?> empty() {
        var constructor = Arrays.stream(BavetConstraintSession.class.getDeclaredConstructors())
                .filter(known -> known.getParameterCount() == 1)
                .findFirst()
                .orElseThrow();
        return (BavetConstraintSession<?>)
                Fields.call(constructor, null, inPlace().getScoreInliner());
    }

    private BavetConstraintSession<?> build(List<Constraint> constraints) {
        var constructor = BavetConstraintSessionFactory.class.getConstructors()[0];
        Object factory = Fields.call(constructor, null, argumentsOf(constructor, constraints));
        var method = Arrays.stream(BavetConstraintSessionFactory.class.getMethods())
                .filter(known -> known.getReturnType() == BavetConstraintSession.class)
                .findFirst()
                .orElseThrow();
        return (BavetConstraintSession<?>) Fields.call(method, factory, argumentsOf(method, constraints));
    }

    /** By type, because each version has other parameters. */
    private @Nullable Object[] argumentsOf(Executable call, List<Constraint> constraints) {
        return Arrays.stream(call.getParameterTypes())
                .map(type -> switch (type.getSimpleName()) {
                    case "Object" -> director.getWorkingSolution();
                    case "SolutionDescriptor" -> director.getSolutionDescriptor();
                    case "ConstraintMetaModel" -> metaModelOf(constraints);
                    case "ConstraintMatchPolicy" -> ConstraintMatchPolicy.DISABLED;
                    case "ConsistencyTracker" -> consistencyTracker(type);
                    // The factory does not profile, and the session is a derived one, which logs no weights.
                    case "boolean" -> call instanceof Method;
                    default -> null;
                })
                .toArray();
    }

    private Object consistencyTracker(Class<?> type) {
        Object support = Fields.all(director, Object.class)
                .filter(part -> part.getClass().getSimpleName().matches("(VariableListener|ShadowVariable)Support"))
                .findFirst()
                .orElseThrow();
        return Fields.read(Fields.declared(support, type), support).orElseThrow();
    }

    /** The factory streams the constraints to check the solution's weights against them all, and iterates to build them. */
    private Object metaModelOf(List<Constraint> constraints) {
        var listed = new AbstractCollection<Constraint>() {
            @Override
            public Stream<Constraint> stream() {
                return all.stream();
            }

            @Override
            public Iterator<Constraint> iterator() {
                return constraints.iterator();
            }

            @Override
            public int size() {
                return constraints.size();
            }
        };
        return Proxy.newProxyInstance(
                ConstraintMetaModel.class.getClassLoader(),
                new Class<?>[] {ConstraintMetaModel.class},
                (proxy, method, arguments) -> listed);
    }
}
