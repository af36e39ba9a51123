package org.fuzzyconstruction.internal.host;

/**
 * So much time and so much work. Whichever runs out first ends it, and either may be infinite.
 *
 * @param steps moves or scores, as the budget's unit has it
 */
public record Amount(double seconds, double steps) {
    public static final Amount ZERO = new Amount(0, 0);
    public static final Amount ENDLESS = new Amount(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);

    public static Amount ofSeconds(double seconds) {
        return new Amount(seconds, Double.POSITIVE_INFINITY);
    }

    public static Amount ofSteps(double steps) {
        return new Amount(Double.POSITIVE_INFINITY, steps);
    }

    public Amount plus(Amount other) {
        return new Amount(seconds + other.seconds, steps + other.steps);
    }

    /** Never less than zero. What is infinite stays so. */
    public Amount minus(Amount other) {
        return new Amount(
                Math.max(0, seconds - other.finitePart().seconds), Math.max(0, steps - other.finitePart().steps));
    }

    public Amount times(double factor) {
        return new Amount(factor * seconds, factor * steps);
    }

    public Amount min(Amount other) {
        return new Amount(Math.min(seconds, other.seconds), Math.min(steps, other.steps));
    }

    public Amount max(Amount other) {
        return new Amount(Math.max(seconds, other.seconds), Math.max(steps, other.steps));
    }

    /** With zero for infinite. */
    public Amount finitePart() {
        return new Amount(Double.isFinite(seconds) ? seconds : 0, Double.isFinite(steps) ? steps : 0);
    }

    public boolean covers(Amount other) {
        return seconds >= other.seconds && steps >= other.steps;
    }
}
