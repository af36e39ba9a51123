package org.fuzzyconstruction.internal.host;

/**
 * A search ends when it has long gained nothing, measured against the work that its gains took.
 * So a hopeless problem, whose gains come at once and then cease, is given up soon.
 */
public final class Patience {
    private final long least;
    private final int ratio;
    private long workAtLastGain;

    /**
     * @param least the work that may pass without a gain, however easy the last was
     * @param ratio how many times the work up to the last gain may pass without another
     */
    public Patience(long least, int ratio) {
        this.least = least;
        this.ratio = ratio;
    }

    public void noteGain(long work) {
        workAtLastGain = work;
    }

    public boolean hasRunOut(long work) {
        return work - workAtLastGain >= Math.max(least, ratio * workAtLastGain);
    }
}
