package org.fuzzyconstruction.internal.source.learning;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntSupplier;
import org.fuzzyconstruction.internal.host.Scorer;
import org.fuzzyconstruction.internal.tables.TableMapping;

/**
 * What a phase knows of the problem's structure.
 *
 * @param mapping empty if nothing of use is known
 * @param level the one of the score that the tables' costs belong to; may take some probes
 * @param unit the score that one unit of the tables' cost stands for, if they are known to give the soft score
 * @param account for the log: what was learnt, or why not
 */
public record FoundTables(
        Optional<TableMapping> mapping, Accuracy accuracy, IntSupplier level, OptionalDouble unit, String account) {

    public static FoundTables none(String reason) {
        return new FoundTables(
                Optional.empty(),
                Accuracy.WRONG,
                () -> 0,
                OptionalDouble.empty(),
                "no conflict model was learnt, because " + reason);
    }

    /** A user's model is taken at its word until the score disagrees. */
    public static FoundTables given(TableMapping mapping, Scorer scorer) {
        return new FoundTables(
                Optional.of(mapping),
                Accuracy.NEARLY,
                () -> CostLevel.find(scorer, mapping.layout()),
                OptionalDouble.empty(),
                "the conflict model was given");
    }

    static FoundTables learnt(TableMapping mapping, Accuracy accuracy, LearntModel model) {
        String agreement = switch (accuracy) {
            case EXACT -> "gave the score exactly in every check";
            case NEARLY -> "nearly gives the score";
            case HARD -> "is right only on the hard level, so the score chose among the valid values";
            default -> "misses some hard constraints, so the score judged each move";
        };
        return new FoundTables(
                Optional.of(mapping),
                accuracy,
                model::level,
                accuracy.knowsSoftScore() ? OptionalDouble.of(model.unit()) : OptionalDouble.empty(),
                "a conflict model was learnt (%s) that %s".formatted(model.summary(), agreement));
    }
}
