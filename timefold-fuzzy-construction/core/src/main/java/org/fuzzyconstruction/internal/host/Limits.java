package org.fuzzyconstruction.internal.host;

/**
 * What a termination still allows. Each amount is infinite where it sets no such limit.
 *
 * @param unimprovedSeconds until it ends for want of a better solution
 * @param countsSteps whether it has a count that says nothing of when a custom phase ends, such as one of steps
 * @param leastSeconds before which it does not end, though it may go on; zero for none
 */
public record Limits(
        double seconds,
        double unimprovedSeconds,
        double moves,
        double calculations,
        boolean countsSteps,
        double leastSeconds) {
    private static final double ENDLESS = Double.POSITIVE_INFINITY;

    public static final Limits NONE = ofSeconds(ENDLESS);
    public static final Limits STEPS = new Limits(ENDLESS, ENDLESS, ENDLESS, ENDLESS, true, 0);

    public static Limits ofSeconds(double seconds) {
        return new Limits(seconds, ENDLESS, ENDLESS, ENDLESS, false, 0);
    }

    public static Limits ofUnimprovedSeconds(double seconds) {
        return new Limits(ENDLESS, seconds, ENDLESS, ENDLESS, false, 0);
    }

    public static Limits ofMoves(double moves) {
        return new Limits(ENDLESS, ENDLESS, moves, ENDLESS, false, 0);
    }

    public static Limits ofCalculations(double calculations) {
        return new Limits(ENDLESS, ENDLESS, ENDLESS, calculations, false, 0);
    }

    /** Ends when either does. */
    public Limits or(Limits other) {
        return new Limits(
                Math.min(seconds, other.seconds),
                Math.min(unimprovedSeconds, other.unimprovedSeconds),
                Math.min(moves, other.moves),
                Math.min(calculations, other.calculations),
                countsSteps || other.countsSteps,
                Math.max(leastSeconds, other.leastSeconds));
    }

    /** Ends when both do. So a limit that only one of them has is a least amount, and no deadline. */
    public Limits and(Limits other) {
        boolean waitsForGains = Math.min(unimprovedSeconds, other.unimprovedSeconds) < ENDLESS;
        double least = Math.max(leastTime(), other.leastTime());
        return new Limits(
                Math.max(seconds, other.seconds),
                waitsForGains ? Math.max(secondsWithoutGain(), other.secondsWithoutGain()) : ENDLESS,
                Math.max(moves, other.moves),
                Math.max(calculations, other.calculations),
                least == 0 && (countsSteps || isCounted() || other.countsSteps || other.isCounted()),
                least);
    }

    private double leastTime() {
        return seconds < ENDLESS ? seconds : leastSeconds;
    }

    private double secondsWithoutGain() {
        return Math.min(seconds, unimprovedSeconds);
    }

    public Limits share(double part) {
        return new Limits(
                part * seconds,
                part * unimprovedSeconds,
                part * moves,
                part * calculations,
                countsSteps,
                part * leastSeconds);
    }

    /** Whether it limits moves or score calculations. The time of day must then decide nothing, so that a run repeats. */
    public boolean isCounted() {
        return Math.min(moves, calculations) < ENDLESS;
    }

    /** Whether some time will end it. */
    public boolean isTimed() {
        return secondsWithoutGain() < ENDLESS;
    }

    /** Whether only a score or the user can end it. */
    public boolean isEndless() {
        return !isTimed() && !isCounted() && !countsSteps;
    }
}
