package org.fuzzyconstruction.internal.host;

import java.util.function.DoubleBinaryOperator;

/**
 * What a termination still allows. Each amount is infinite where it sets no such limit.
 *
 * @param unimprovedSeconds until it ends for want of a better solution
 * @param countsSteps whether it has a limit on steps, which a custom phase does not take
 */
public record Limits(double seconds, double unimprovedSeconds, double moves, double calculations, boolean countsSteps) {
    private static final double ENDLESS = Double.POSITIVE_INFINITY;

    public static final Limits NONE = ofSeconds(ENDLESS);
    public static final Limits STEPS = new Limits(ENDLESS, ENDLESS, ENDLESS, ENDLESS, true);

    public static Limits ofSeconds(double seconds) {
        return new Limits(seconds, ENDLESS, ENDLESS, ENDLESS, false);
    }

    public static Limits ofUnimprovedSeconds(double seconds) {
        return new Limits(ENDLESS, seconds, ENDLESS, ENDLESS, false);
    }

    public static Limits ofMoves(double moves) {
        return new Limits(ENDLESS, ENDLESS, moves, ENDLESS, false);
    }

    public static Limits ofCalculations(double calculations) {
        return new Limits(ENDLESS, ENDLESS, ENDLESS, calculations, false);
    }

    /** Ends when either does. */
    public Limits or(Limits other) {
        return combine(other, Math::min);
    }

    /** Ends when both do. Beside a limit on time, a lack of gains ends nothing until that is up. */
    public Limits and(Limits other) {
        var both = combine(other, (a, b) -> a == ENDLESS || b == ENDLESS ? Math.min(a, b) : Math.max(a, b));
        return both.seconds == ENDLESS ? both : both.withoutUnimproved();
    }

    public Limits withoutUnimproved() {
        return new Limits(seconds, ENDLESS, moves, calculations, countsSteps);
    }

    public Limits share(double part) {
        return combine(this, (amount, same) -> part * amount);
    }

    private Limits combine(Limits other, DoubleBinaryOperator amounts) {
        return new Limits(
                amounts.applyAsDouble(seconds, other.seconds),
                amounts.applyAsDouble(unimprovedSeconds, other.unimprovedSeconds),
                amounts.applyAsDouble(moves, other.moves),
                amounts.applyAsDouble(calculations, other.calculations),
                countsSteps || other.countsSteps);
    }

    /** Whether it limits moves or score calculations. The time of day must then decide nothing, so that a run repeats. */
    public boolean isCounted() {
        return Math.min(moves, calculations) < ENDLESS;
    }

    /** The time that work may be planned for. */
    public double secondsToPlanFor() {
        return isCounted() ? ENDLESS : Math.min(seconds, unimprovedSeconds);
    }
}
