package org.fuzzyconstruction.internal.source.learning;

import java.util.Optional;
import org.fuzzyconstruction.internal.tables.TableMapping;

/**
 * What a phase knows of the problem's structure.
 *
 * @param mapping empty if nothing of use is known
 * @param account for the log: what was learnt, or why not
 */
public record FoundTables(Optional<TableMapping> mapping, Accuracy accuracy, String account) {

    public static FoundTables none(String reason) {
        return new FoundTables(Optional.empty(), Accuracy.WRONG, "no conflict model was learnt, because " + reason);
    }

    /** A user's model is taken at its word until the score disagrees. */
    public static FoundTables given(TableMapping mapping) {
        return new FoundTables(Optional.of(mapping), Accuracy.NEARLY, "the conflict model was given");
    }

    static FoundTables learnt(TableMapping mapping, Accuracy accuracy, String summary) {
        String agreement = switch (accuracy) {
            case EXACT -> "gave the score exactly in every check";
            case NEARLY -> "nearly gives the score";
            case HARD -> "is right only on the hard level, so the score chose among the valid values";
            default -> "misses some hard constraints, so the score judged each move";
        };
        return new FoundTables(
                Optional.of(mapping),
                accuracy,
                "a conflict model was learnt (%s) that %s".formatted(summary, agreement));
    }
}
