package org.fuzzyconstruction.internal.source.fitting;

/**
 * What one constraint costs between two entities, beyond what each costs alone.
 *
 * @param first for each link that may cost anything, one of its two entities
 */
public record PairCosts(int[] first, int[] second, Source source) {
    /** Gives the cost of a link, with its two entities at positions that it must not keep. */
    public interface Source {
        long at(int link, int[] own, int[] other);
    }

    int linkCount() {
        return first.length;
    }
}
