package org.fuzzyconstruction.internal.source;

import java.util.Optional;
import java.util.OptionalInt;
import org.fuzzyconstruction.internal.conflicts.ConflictMapping;
import org.fuzzyconstruction.internal.host.Layout;
import org.fuzzyconstruction.internal.source.conflicts.ConflictView;
import org.fuzzyconstruction.internal.source.learning.SplitScore;

/**
 * What a phase knows of the problem's structure.
 *
 * @param split empty unless some constraints are on the cost tables
 * @param mapping the conflict model, given or read off those
 * @param level the one of the score that the conflict model's costs belong to, if that is known
 * @param account for the log: what was learnt, or why not
 */
public record FoundTables(
        Optional<SplitScore> split,
        Optional<ConflictMapping> mapping,
        Accuracy accuracy,
        OptionalInt level,
        String account) {

    public static FoundTables none(String reason) {
        return without(Optional.empty(), "nothing was learnt, because " + reason);
    }

    private static FoundTables without(Optional<SplitScore> split, String account) {
        return new FoundTables(split, Optional.empty(), Accuracy.PART_OF_HARD, OptionalInt.empty(), account);
    }

    /** A user's model is taken at its word until the score disagrees. */
    static FoundTables given(ConflictMapping mapping) {
        return new FoundTables(
                Optional.empty(),
                Optional.of(mapping),
                Accuracy.WHOLE,
                OptionalInt.empty(),
                "the conflict model was given");
    }

    static FoundTables learnt(SplitScore split) {
        return without(Optional.of(split).filter(known -> !known.isVoid()), split.account());
    }

    /** With the conflict model that the cost tables amount to, if any. */
    public FoundTables withConflicts(Layout layout) {
        return split.flatMap(known -> ConflictView.of(known.tables(), known.coordinates(), layout)
                        .map(view -> {
                            int firstOfRest = known.rest().isEmpty()
                                    ? Integer.MAX_VALUE
                                    : known.rest().levels().nextSetBit(0);
                            boolean hasAllHard = view.hasAllHard()
                                    && firstOfRest >= layout.working().hardLevelCount();
                            boolean hasAllSoft =
                                    view.hasAllSoft() && known.rest().isEmpty();
                            var reach =
                                    !hasAllHard ? Accuracy.PART_OF_HARD : hasAllSoft ? Accuracy.WHOLE : Accuracy.HARD;
                            return new FoundTables(
                                    split,
                                    Optional.of(view.mapping()),
                                    reach,
                                    OptionalInt.of(view.level()),
                                    "%s, with %d conflicts"
                                            .formatted(
                                                    account,
                                                    view.mapping()
                                                            .model()
                                                            .graph()
                                                            .conflictCount()));
                        }))
                .orElse(this);
    }
}
