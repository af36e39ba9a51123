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
import java.util.regex.Pattern;
import org.fuzzyconstruction.internal.host.RunningPhase;
import org.jspecify.annotations.Nullable;

/** Stands between a solver's problem changes and its score director, to hear what they touch. It passes on every call. */
final class ChangeRecorder implements InvocationHandler {
    private static final Pattern EDIT = Pattern.compile("after(Variable|ProblemProperty)Changed");
    private static final Pattern ARRIVAL_OR_LEAVE = Pattern.compile("after(Entity|ProblemFact)(Added|Removed)");

    private final Object director;
    private final List<RunningPhase.Change> changes = new ArrayList<>();

    private ChangeRecorder(Object director) {
        this.director = director;
    }

    /** Starts to record, the first time. */
    static <Solution_> List<RunningPhase.Change> take(SolverScope<Solution_> scope) {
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
        boolean isEdit = EDIT.matcher(method.getName()).matches();
        if (isEdit || ARRIVAL_OR_LEAVE.matcher(method.getName()).matches()) {
            changes.add(new RunningPhase.Change(arguments[0], isEdit));
        }
        try {
            return method.invoke(director, arguments);
        } catch (InvocationTargetException e) {
            throw e.getTargetException();
        }
    }
}
