package org.fuzzyconstruction.internal.timefold;

import ai.timefold.solver.core.impl.score.director.InnerScoreDirector;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.Optional;

/** Timefold 2.5 renames the call that brings shadow variables up to date, and deprecates the old name for removal. */
final class ShadowVariables {
    private static final Optional<MethodHandle> NEW_NAME = find("updateShadowVariables");

    private ShadowVariables() {}

    private static Optional<MethodHandle> find(String name) {
        try {
            return Optional.of(MethodHandles.publicLookup()
                    .findVirtual(InnerScoreDirector.class, name, MethodType.methodType(void.class)));
        } catch (ReflectiveOperationException e) {
            return Optional.empty();
        }
    }

    static void update(InnerScoreDirector<?, ?> director) {
        if (NEW_NAME.isEmpty()) {
            director.triggerVariableListeners();
            return;
        }
        try {
            NEW_NAME.get().invokeExact(director);
        } catch (RuntimeException | Error e) {
            throw e;
        } catch (Throwable e) {
            throw new IllegalStateException(e);
        }
    }
}
