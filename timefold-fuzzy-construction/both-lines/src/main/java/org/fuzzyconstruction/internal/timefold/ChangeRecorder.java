package org.fuzzyconstruction.internal.timefold;

import ai.timefold.solver.core.impl.score.director.InnerScoreDirector;
import ai.timefold.solver.core.impl.solver.change.DefaultProblemChangeDirector;
import ai.timefold.solver.core.impl.solver.scope.SolverScope;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.fuzzyconstruction.internal.host.Change;
import org.jspecify.annotations.Nullable;

/** Stands between a solver's problem changes and its score director, to hear what they touch. It passes on every call. */
final class ChangeRecorder implements InvocationHandler {
    private static final Map<String, Change.Kind> KINDS = Map.of(
            "afterEntityAdded",
            Change.Kind.ADDED,
            "afterProblemFactAdded",
            Change.Kind.ADDED,
            "afterEntityRemoved",
            Change.Kind.REMOVED,
            "afterProblemFactRemoved",
            Change.Kind.REMOVED,
            "afterVariableChanged",
            Change.Kind.EDITED,
            "afterProblemPropertyChanged",
            Change.Kind.EDITED);

    private final Object director;
    private final List<Change> changes = new ArrayList<>();

    private ChangeRecorder(Object director) {
        this.director = director;
    }

    /** Starts to record, the first time. */
    static <Solution_> List<Change> take(SolverScope<Solution_> scope) {
        Object director = Fields.first(scope.getProblemChangeDirector(), InnerScoreDirector.class);
        if (Proxy.isProxyClass(director.getClass())
                && Proxy.getInvocationHandler(director) instanceof ChangeRecorder recorder) {
            var taken = List.copyOf(recorder.changes);
            recorder.changes.clear();
            return taken;
        }
        @SuppressWarnings("unchecked") // It stands for this solver's director.
        var recording = (InnerScoreDirector<Solution_, ?>) Proxy.newProxyInstance(
                InnerScoreDirector.class.getClassLoader(),
                new Class<?>[] {InnerScoreDirector.class},
                new ChangeRecorder(director));
        scope.setProblemChangeDirector(new DefaultProblemChangeDirector<>(recording));
        return List.of();
    }

    @Override
    public @Nullable Object invoke(Object proxy, Method method, Object[] arguments) throws Throwable {
        var kind = KINDS.get(method.getName());
        if (kind != null) {
            changes.add(new Change(arguments[0], kind));
        }
        try {
            return method.invoke(director, arguments);
        } catch (InvocationTargetException e) {
            throw e.getTargetException();
        }
    }
}
