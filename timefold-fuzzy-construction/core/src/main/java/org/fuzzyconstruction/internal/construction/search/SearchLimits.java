package org.fuzzyconstruction.internal.construction.search;

/**
 * What a search may spend.
 *
 * @param passLimit {@link Long#MAX_VALUE} for none
 * @param secondsLimit infinite for none
 * @param iterationLimit on the rescheduling of all short passes together; {@link Long#MAX_VALUE} for none
 */
public record SearchLimits(long passLimit, double secondsLimit, long iterationLimit) {
    public SearchLimits(long passLimit, double secondsLimit) {
        this(passLimit, secondsLimit, Long.MAX_VALUE);
    }

    public boolean isUnlimited() {
        return passLimit == Long.MAX_VALUE && Double.isInfinite(secondsLimit);
    }
}
