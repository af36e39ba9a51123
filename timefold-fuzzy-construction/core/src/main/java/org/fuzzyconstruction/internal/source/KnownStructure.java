package org.fuzzyconstruction.internal.source;

import java.util.Optional;
import java.util.OptionalInt;
import org.fuzzyconstruction.internal.conflicts.ConflictMapping;
import org.fuzzyconstruction.internal.host.Layout;
import org.fuzzyconstruction.internal.source.conflicts.ConflictView;
import org.fuzzyconstruction.internal.source.learning.SplitScore;

/**
 * What a phase knows of the problem, beyond its score.
 *
 * @param split empty unless some constraints are on the cost tables
 * @param mapping the conflict model, given or read off those
 * @param level the one of the score that the conflict model's costs belong to, if that is known
 * @param account for the log: what was learnt, or why not
 */
public record KnownStructure(
        Optional<SplitScore> split,
        Optional<ConflictMapping> mapping,
        Accuracy accuracy,
        OptionalInt level,
        String account) {

    public static KnownStructure none(String reason) {
        return without(Optional.empty(), "nothing was learnt, because " + reason);
    }

    private static KnownStructure without(Optional<SplitScore> split, String account) {
        return new KnownStructure(split, Optional.empty(), Accuracy.PART_OF_HARD, OptionalInt.empty(), account);
    }

    /** A user's model is taken at its word until the score disagrees. */
    static KnownStructure given(ConflictMapping mapping) {
        return new KnownStructure(
                Optional.empty(),
                Optional.of(mapping),
                Accuracy.WHOLE,
                OptionalInt.empty(),
                "the conflict model was given");
    }

    static KnownStructure learnt(SplitScore split) {
        return without(Optional.of(split).filter(known -> !known.isVoid()), split.account());
    }

    static KnownStructure learnt(SplitScore split, ConflictView view, Layout layout) {
        int firstOfRest = split.rest().isEmpty()
                ? Integer.MAX_VALUE
                : split.rest().levels().nextSetBit(0);
        boolean hasAllHard =
                view.hasAllHard() && firstOfRest >= layout.working().hardLevelCount();
        boolean hasAllSoft = view.hasAllSoft() && split.rest().isEmpty();
        return new KnownStructure(
                Optional.of(split),
                Optional.of(view.mappingTo(layout)),
                !hasAllHard ? Accuracy.PART_OF_HARD : hasAllSoft ? Accuracy.WHOLE : Accuracy.HARD,
                OptionalInt.of(view.level()),
                "%s, with %d conflicts"
                        .formatted(split.account(), view.built().model().graph().conflictCount()));
    }
}
