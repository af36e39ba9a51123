package org.fuzzyconstruction.exam.check;

import java.util.Optional;
import org.fuzzyconstruction.exam.term.Draft;
import org.fuzzyconstruction.exam.term.Notice;
import org.fuzzyconstruction.exam.term.Schedule;
import org.fuzzyconstruction.exam.term.Share;

/**
 * How an exam differs from the published timetable.
 *
 * @param exam its index in the term
 * @param from empty for a new exam
 * @param to empty if it has no period now
 */
public record Change(int exam, String code, Kind kind, Optional<Notice> from, Optional<Notice> to, boolean isByHand) {
    /** What has changed. */
    public enum Kind {
        MOVED,
        /** It has kept its period, but has other rooms, or other numbers in them. */
        ROOMS,
        ADDED
    }

    static Optional<Change> of(int exam, Draft draft, Schedule schedule) {
        var from = draft.publishedOf(exam);
        var to = schedule.noticeOf(exam);
        String code = schedule.term().exams().get(exam).code();
        return kindOf(from, to)
                .map(kind -> new Change(
                        exam,
                        code,
                        kind,
                        from,
                        to,
                        kind == Kind.ROOMS
                                ? hasEditedRooms(exam, draft, schedule)
                                : hasDraftedPeriod(exam, draft, schedule)));
    }

    private static boolean hasDraftedPeriod(int exam, Draft draft, Schedule schedule) {
        return schedule.periodOf(exam).isPresent()
                && draft.schedule().periodOf(exam).equals(schedule.periodOf(exam));
    }

    /** Whether the draft changed its rooms, and it has got those. */
    private static boolean hasEditedRooms(int exam, Draft draft, Schedule schedule) {
        var published = draft.publishedOf(exam).orElseThrow();
        int size = schedule.sharesOf(exam).stream().mapToInt(Share::students).sum();
        return draft.schedule()
                        .noticeOf(exam)
                        .filter(edited -> !edited.hasRoomsOf(published))
                        .isPresent()
                && Share.fitted(draft.schedule().sharesOf(exam), size).equals(schedule.sharesOf(exam));
    }

    /** Where no rooms were published, none can have changed. */
    private static Optional<Kind> kindOf(Optional<Notice> from, Optional<Notice> to) {
        if (from.isEmpty()) {
            return to.map(notice -> Kind.ADDED);
        }
        if (to.isEmpty() || !from.get().isAt(to.get().period())) {
            return Optional.of(Kind.MOVED);
        }
        return from.filter(old -> !old.rooms().isEmpty() && !old.hasRoomsOf(to.get()))
                .map(old -> Kind.ROOMS);
    }

    @Override
    public String toString() {
        return "%s: %sto %s%s"
                .formatted(
                        code,
                        from.isEmpty() ? "" : "from " + describe(from) + " ",
                        describe(to),
                        isByHand ? ", by hand" : "");
    }

    private String describe(Optional<Notice> notice) {
        return kind == Kind.ROOMS
                ? notice.map(Notice::roomsText).filter(text -> !text.isEmpty()).orElse("no room")
                : notice.map(it -> it.period().toString()).orElse("no period");
    }
}
