package org.fuzzyconstruction.internal.source;

/** How much of the score a conflict model gives. */
public enum Accuracy {
    /** What it forbids is forbidden, but the score forbids more. */
    PART_OF_HARD,

    /** It tells valid from invalid, but not what costs more. */
    HARD,

    /** All of it, or so its author says. */
    WHOLE
}
