package org.fuzzyconstruction.internal.search;

/**
 * What a search may spend.
 *
 * @param passLimit {@link Long#MAX_VALUE} for none
 * @param secondsLimit infinite for none
 */
public record Budget(long passLimit, double secondsLimit) {
    public boolean isUnlimited() {
        return passLimit == Long.MAX_VALUE && Double.isInfinite(secondsLimit);
    }
}
