package org.fuzzyconstruction.internal.host;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;

/** A score of any type, hardest level first. More is better. It is compared exactly, whatever the size of its numbers. */
public final class ScoreLevels implements Comparable<ScoreLevels> {
    private final Number[] levels;
    private final int hardCount;

    /** Takes whole numbers or decimals. The array is not copied. */
    public ScoreLevels(Number[] levels, int hardCount) {
        this.levels = levels;
        this.hardCount = hardCount;
    }

    public int count() {
        return levels.length;
    }

    public int hardCount() {
        return hardCount;
    }

    /** Rounded, so not for comparing. */
    public double at(int level) {
        return levels[level].doubleValue();
    }

    public BigDecimal exactlyAt(int level) {
        return levels[level] instanceof BigDecimal decimal ? decimal : BigDecimal.valueOf(levels[level].longValue());
    }

    /** Of a score that is not decimal. */
    public long wholeAt(int level) {
        return levels[level].longValue();
    }

    /** With zero on all other levels. */
    public ScoreLevels keeping(BitSet kept) {
        var some = new Number[levels.length];
        Arrays.setAll(some, level -> kept.get(level) ? levels[level] : isDecimal() ? BigDecimal.ZERO : (Number) 0L);
        return new ScoreLevels(some, hardCount);
    }

    public ScoreLevels minus(ScoreLevels other) {
        var difference = new Number[levels.length];
        Arrays.setAll(
                difference,
                level -> isDecimal()
                        ? exactlyAt(level).subtract(other.exactlyAt(level))
                        : (Number) (wholeAt(level) - other.wholeAt(level)));
        return new ScoreLevels(difference, hardCount);
    }

    public boolean isDecimal() {
        return levels[0] instanceof BigDecimal;
    }

    public boolean isFeasible() {
        for (int level = 0; level < hardCount; level++) {
            if (at(level) < 0) {
                return false;
            }
        }
        return true;
    }

    /** How much worse the other is on one level. Rounded after the subtraction, so its sign is always right. */
    public double lossTo(ScoreLevels other, int level) {
        if (levels[level] instanceof BigDecimal decimal) {
            return decimal.subtract((BigDecimal) other.levels[level]).doubleValue();
        }
        long own = levels[level].longValue();
        long others = other.levels[level].longValue();
        return (own ^ others) < 0 ? (double) own - (double) others : (double) (own - others);
    }

    /** The hardest level on which they differ, or else {@link #count}. */
    public int firstDifference(ScoreLevels other) {
        return firstDifference(other, 0, count());
    }

    /** On the first hard level that differs. */
    public double hardLossTo(ScoreLevels other) {
        return firstLoss(other, 0, hardCount);
    }

    /** On the first of the other levels that differs. */
    public double softLossTo(ScoreLevels other) {
        return firstLoss(other, hardCount, count());
    }

    private double firstLoss(ScoreLevels other, int from, int to) {
        int level = firstDifference(other, from, to);
        return level == to ? 0 : lossTo(other, level);
    }

    private int firstDifference(ScoreLevels other, int from, int to) {
        int level = from;
        while (level < to && lossTo(other, level) == 0) {
            level++;
        }
        return level;
    }

    public int compareHard(ScoreLevels other) {
        return (int) Math.signum(hardLossTo(other));
    }

    @Override
    public int compareTo(ScoreLevels other) {
        return (int) Math.signum(firstLoss(other, 0, count()));
    }

    public boolean beats(ScoreLevels other) {
        return compareTo(other) > 0;
    }

    @Override
    public String toString() {
        return Arrays.stream(levels).map(String::valueOf).collect(joining("/"));
    }
}
