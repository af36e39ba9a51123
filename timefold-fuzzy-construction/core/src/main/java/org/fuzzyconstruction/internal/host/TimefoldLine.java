package org.fuzzyconstruction.internal.host;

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

    public void require() {
        boolean isFirstLine = has("api.score.director.ScoreDirector");
        if (isFirstLine != (this == ONE) || !has("impl.score.director.ValueRangeManager")) {
            throw unsupported(null);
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
        return new IllegalStateException(
                "The artifact %s does not support this version of Timefold Solver. Use %s with Timefold 1.25 to 1.32, or %s with Timefold 2.2."
                        .formatted(artifact, ONE.artifact, TWO.artifact),
                cause);
    }

    private static boolean has(String className) {
        try {
            Class.forName(CORE + className, false, TimefoldLine.class.getClassLoader());
            return true;
        } catch (ClassNotFoundException e) {
            return false;
        }
    }
}
