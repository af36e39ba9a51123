package org.fuzzyconstruction.internal.host;

import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A range of Timefold versions that one plugin jar supports. It is recognised by its classes, because the version in a
 * manifest is lost or wrong inside an application's fat jar.
 */
public enum TimefoldLine {
    ONE("timefold-fuzzy-construction"),
    TWO("timefold-fuzzy-construction-2x");

    private static final String CORE = "ai.timefold.solver.core.";

    private final String artifact;

    TimefoldLine(String artifact) {
        this.artifact = artifact;
    }

    /**
     * For a static initialiser. Timefold reports whatever a constructor throws as a missing constructor, but lets this error through.
     */
    public void require() {
        boolean isFirstLine = find("api.score.director.ScoreDirector").isPresent();
        var internals = find("impl.score.director.ValueRangeManager");
        if (isFirstLine != (this == ONE) || internals.isEmpty()) {
            throw new LinkageError(advice());
        }
        if (!internals.get().getModule().isExported(CORE + "impl.solver.scope", TimefoldLine.class.getModule())) {
            throw new LinkageError(
                    "Put Timefold Solver and %s on the class path. On the module path, Timefold hides what the plugin reads."
                            .formatted(artifact));
        }
    }

    /** Turns a clash with some later Timefold's internals into the same plain message. */
    public <T> T guard(Supplier<T> useOfInternals) {
        try {
            return useOfInternals.get();
        } catch (NoSuchMethodError | NoClassDefFoundError e) {
            throw unsupported(e);
        }
    }

    public IllegalStateException unsupported(@Nullable Throwable cause) {
        return new IllegalStateException(advice(), cause);
    }

    private String advice() {
        return "Use %s with Timefold 1.25 to 1.34, or %s with Timefold 2.0 to 2.5. The artifact %s does not support this version of Timefold Solver."
                .formatted(ONE.artifact, TWO.artifact, artifact);
    }

    private static Optional<Class<?>> find(String className) {
        try {
            return Optional.of(Class.forName(CORE + className, false, TimefoldLine.class.getClassLoader()));
        } catch (ClassNotFoundException e) {
            return Optional.empty();
        }
    }
}
