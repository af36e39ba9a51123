package org.fuzzyconstruction.internal.source.learning;

import java.util.Optional;
import org.fuzzyconstruction.internal.tables.DescribedGraph;

/**
 * What a phase knows of the problem's structure.
 *
 * @param graph empty if nothing of use is known
 * @param account for the log: what was learnt, or why not
 */
public record Knowledge(Optional<DescribedGraph> graph, Fidelity fidelity, String account) {

    public static Knowledge none(String reason) {
        return new Knowledge(Optional.empty(), Fidelity.WRONG, "no conflict model was learnt, because " + reason);
    }

    /** A user's model is taken at its word until the score disagrees. */
    public static Knowledge given(DescribedGraph graph) {
        return new Knowledge(Optional.of(graph), Fidelity.NEARLY, "the conflict model was given");
    }

    static Knowledge learnt(DescribedGraph graph, Fidelity fidelity, String summary) {
        String agreement = switch (fidelity) {
            case EXACT -> "gave the score exactly in every check";
            case NEARLY -> "nearly gives the score";
            case HARD -> "is right only on the hard level, so the score chose among the valid values";
            default -> "misses some hard constraints, so the score judged each move";
        };
        return new Knowledge(
                Optional.of(graph), fidelity, "a conflict model was learnt (%s) that %s".formatted(summary, agreement));
    }
}
