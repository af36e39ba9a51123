package org.fuzzyconstruction.internal.source.learning;

/** How far a learnt model agrees with the score, in the order of how much of the hard score it gives. */
public enum Accuracy {
    /** It forbids what the score allows, or misses most of what the score forbids. */
    WRONG,

    /** What it forbids is forbidden, but the score forbids more. */
    PART_OF_HARD,

    /** The same, and it gives the soft score. */
    PART_OF_HARD_AND_SOFT,

    /** It tells valid from invalid, but not what costs more. */
    HARD,

    /** It tells valid from invalid, and gives the soft score within a few per cent. */
    NEARLY,
    EXACT;

    public boolean isAtLeast(Accuracy other) {
        return compareTo(other) >= 0;
    }

    public boolean knowsSoftScore() {
        return this == PART_OF_HARD_AND_SOFT || isAtLeast(NEARLY);
    }
}
