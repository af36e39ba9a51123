package org.fuzzyconstruction.internal.source.fitting;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Why a constraint stays with Timefold. The message completes "because", for a user who would like to change that. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final boolean isUntilComplete;

    public Refusal(String reason) {
        this(reason, null, false);
    }

    private Refusal(String reason, @Nullable Throwable thrown, boolean isUntilComplete) {
        super(reason, thrown, false, false);
        this.isUntilComplete = isUntilComplete;
    }

    /** The constraint is taken up again once the solution is complete. */
    public static Refusal untilComplete(String reason) {
        return new Refusal(reason, null, true);
    }

    public boolean isUntilComplete() {
        return isUntilComplete;
    }

    /** For whatever ends a call of the user's code. */
    public static Refusal forThrown(Throwable thrown) {
        if (thrown instanceof Refusal refusal) {
            return refusal;
        }
        return new Refusal(
                thrown instanceof OutOfMemoryError
                        ? "there was too little memory to learn it"
                        : "it threw (%s) on values that were tried".formatted(thrown));
    }

    public static Refusal forCollector(String name, Throwable thrown) {
        return new Refusal("its collector (%s) threw (%s)".formatted(name, thrown), thrown, false);
    }

    public boolean isForCollector() {
        return getCause() != null;
    }

    public static Refusal tooLarge() {
        return new Refusal("its table would take too much memory");
    }

    /** Where a second way has failed too. */
    public Refusal and(Refusal other) {
        return Objects.equals(getMessage(), other.getMessage())
                ? this
                : new Refusal(getMessage() + ", and " + other.getMessage());
    }
}
