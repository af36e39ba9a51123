package org.fuzzyconstruction.internal.host.stream;

import org.fuzzyconstruction.internal.host.ScoreLevels;

/**
 * One constraint of a provider.
 *
 * @param weight what one unit of match weight adds to the score, as the solution may have overridden it
 * @param hasOneSign whether it is made by {@code penalize} or {@code reward}, so that no match weight is negative
 */
public record StreamConstraint(
        String name, ScoreLevels weight, boolean hasOneSign, Node stream, TupleFunction matchWeight) {

    /** Whether a match can raise the score on this level. */
    public boolean rewardsOn(int level) {
        return hasOneSign ? weight.at(level) > 0 : weight.at(level) != 0;
    }
}
