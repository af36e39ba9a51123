package org.fuzzyconstruction.internal.source.fitting;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.fuzzyconstruction.internal.costs.Profile;
import org.fuzzyconstruction.internal.host.Placement;

/** What was found out about the parts of one constraint. After a problem change, most of it still holds. */
public final class Findings {
    final GroupFit groups;
    final Map<String, Part<Profile>> profiles = new HashMap<>();
    final Map<String, Part<LinkShapes>> links = new HashMap<>();

    /** Something with a row for each of these pairs of entities. Where a row is about one entity, it is both. */
    record Part<T>(int[] first, int[] second, T rows) {
        /**
         * For each of another list of pairs, its row here or else {@code NONE}. Both lists come of one stream, so the pairs
         * that they share are in the same order.
         *
         * @param formerNumbers for each entity of that list, its number here or else {@code NONE}
         */
        int[] rowsOf(int[] otherFirst, int[] otherSecond, int[] formerNumbers) {
            var found = new int[otherFirst.length];
            Arrays.fill(found, Placement.NONE);
            for (int pair = 0, row = 0; pair < found.length && row < first.length; pair++) {
                int a = otherFirst[pair] == Placement.NONE ? Placement.NONE : formerNumbers[otherFirst[pair]];
                if (a != Placement.NONE && formerNumbers[otherSecond[pair]] != Placement.NONE) {
                    while (row < first.length && (first[row] != a || second[row] != formerNumbers[otherSecond[pair]])) {
                        row++;
                    }
                    found[pair] = row < first.length ? row++ : Placement.NONE;
                }
            }
            return found;
        }
    }

    /** @param formerNumbers for each entity its number in those findings, or {@code NONE} if they do not hold for it */
    public record Earlier(Findings findings, int[] formerNumbers) {
        public static Earlier none() {
            return new Earlier(new Findings(new GroupFit()), new int[0]);
        }

        /** Empty ones, whose groups have the same numbers. */
        public Findings successor() {
            return new Findings(findings.groups);
        }
    }

    private Findings(GroupFit groups) {
        this.groups = groups;
    }
}
