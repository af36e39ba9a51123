package org.fuzzyconstruction.internal.annealing;

/**
 * What a slow evaluator is given credit for before it is asked about a move. On a hard level that is a bound. On a soft one a bound
 * would rule out nothing, so it is what most of its gains have lately been within.
 */
final class ExpectedGains {
    private static final double EXPECTED_SHARE = 0.8;
    private static final double ADAPTATION = 0.02;
    private static final int UNSCREENED_MOVES = 500;

    private final int hardCount;
    /** For each variable that a move changes. */
    private final double[] gains;

    private long asked;

    ExpectedGains(int levelCount, int hardCount) {
        this.hardCount = hardCount;
        gains = new double[levelCount];
    }

    double of(int level, int moveSize, double bound) {
        return level < hardCount || asked < UNSCREENED_MOVES ? bound : Math.min(bound, gains[level] * moveSize);
    }

    void noteAsked() {
        asked++;
    }

    void noteLoss(int level, int moveSize, double loss) {
        if (loss < 0) {
            double gain = -loss / moveSize;
            double step = ADAPTATION * (gain > gains[level] ? EXPECTED_SHARE : EXPECTED_SHARE - 1);
            gains[level] = gains[level] == 0 ? gain : gains[level] * (1 + step);
        }
    }
}
