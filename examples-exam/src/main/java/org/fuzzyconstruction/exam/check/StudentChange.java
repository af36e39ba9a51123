package org.fuzzyconstruction.exam.check;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.fuzzyconstruction.exam.term.CodeOrder;
import org.fuzzyconstruction.exam.term.Draft;
import org.fuzzyconstruction.exam.term.Notice;
import org.fuzzyconstruction.exam.term.StudentRow;

/**
 * How one student's row for one exam differs from the published one.
 *
 * @param before empty for a newcomer to the exam
 * @param now empty for a student who no longer sits it
 */
public record StudentChange(Kind kind, Optional<StudentRow> before, Optional<StudentRow> now) {
    /** Of several, the weightiest. */
    public enum Kind {
        ADDED,
        WITHDRAWN,
        /** The exam has lost its period. */
        UNPLACED,
        MOVED,
        NEW_ROOM,
        NEW_BUILDING,
        NEW_SEAT,
        NEW_END,
        /** No difference shows, but the published row is not known for sure. */
        UNCONFIRMED;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT).replace('_', ' ');
        }
    }

    /** By student and exam. */
    static List<StudentChange> between(Draft draft, Stream<StudentRow> rows) {
        var left = new HashMap<List<String>, StudentRow>();
        draft.told().rows().forEach(row -> left.putIfAbsent(row.key(), row));
        var changes = new ArrayList<StudentChange>();
        rows.forEachOrdered(row -> {
            var before = Optional.ofNullable(left.remove(row.key()));
            (before.isEmpty() ? Optional.of(Kind.ADDED) : kindOf(before.get(), row, draft))
                    .ifPresent(kind -> changes.add(new StudentChange(kind, before, Optional.of(row))));
        });
        left.values()
                .forEach(row -> changes.add(new StudentChange(Kind.WITHDRAWN, Optional.of(row), Optional.empty())));
        var keys = new HashMap<String, String>();
        UnaryOperator<String> keyOf = code -> keys.computeIfAbsent(code, CodeOrder::keyOf);
        changes.sort(Comparator.comparing(
                        (StudentChange change) -> keyOf.apply(change.latest().student()))
                .thenComparing(change -> keyOf.apply(change.latest().exam())));
        return changes;
    }

    private static Optional<Kind> kindOf(StudentRow before, StudentRow now, Draft draft) {
        var told = draft.told();
        return Stream.of(StudentRow.Detail.values())
                .filter(detail -> told.known().contains(detail) && before.differsIn(detail, now))
                .findFirst()
                .map(detail -> switch (detail) {
                    case TIME -> now.period().isEmpty() ? Kind.UNPLACED : Kind.MOVED;
                    case ROOM -> Kind.NEW_ROOM;
                    case BUILDING -> Kind.NEW_BUILDING;
                    case SEAT -> Kind.NEW_SEAT;
                    case END -> Kind.NEW_END;
                })
                .or(() ->
                        Optional.of(Kind.NEW_ROOM).filter(kind -> !told.areFound() && isInNoPublishedRoom(now, draft)))
                .or(() -> Optional.of(Kind.UNCONFIRMED)
                        .filter(kind -> told.doubted().contains(now.exam())));
    }

    private static boolean isInNoPublishedRoom(StudentRow row, Draft draft) {
        var rooms = Optional.ofNullable(draft.published().get(row.exam()))
                .map(Notice::rooms)
                .orElse(List.of());
        return !rooms.isEmpty() && rooms.stream().map(Notice.Seats::room).noneMatch(row.room()::equals);
    }

    public StudentRow latest() {
        return now.or(() -> before).orElseThrow();
    }
}
