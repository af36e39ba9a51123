package org.fuzzyconstruction.exam.input;

import java.util.List;
import java.util.Locale;
import org.fuzzyconstruction.exam.column.Heading;
import org.fuzzyconstruction.exam.column.Vocabulary;

/** The tables that can be read. Without a header, columns are taken in the order given here if their values allow. */
enum TableKind {
    ENROLMENTS(2, Heading.STUDENT, Heading.EXAM, Heading.TITLE, Heading.MINUTES, Heading.EXTRA_TIME),
    ROOMS(2, Heading.ROOM, Heading.SEATS, Heading.BUILDING, Heading.UNAVAILABLE, Heading.PENALTY),
    PERIODS(1, Heading.DATE, Heading.START, Heading.MINUTES, Heading.PERIOD, Heading.END, Heading.PENALTY),
    EXAMS(
            1,
            Heading.EXAM,
            Heading.TITLE,
            Heading.MINUTES,
            Heading.GROUP,
            Heading.FIXED,
            Heading.FORBIDDEN,
            Heading.AFTER,
            Heading.APART,
            Heading.ROOMS,
            Heading.ALONE,
            Heading.BEFORE),
    TIMETABLE(
            2,
            Heading.EXAM,
            Heading.PERIOD,
            Heading.DATE,
            Heading.START,
            Heading.ROOMS,
            Heading.PUBLISHED,
            Heading.PUBLISHED_ROOMS);

    private final int requiredCount;
    private final List<Heading> headings;

    TableKind(int requiredCount, Heading... headings) {
        this.requiredCount = requiredCount;
        this.headings = List.of(headings);
    }

    List<Heading> headings() {
        return headings;
    }

    List<Heading> required() {
        return headings.subList(0, requiredCount);
    }

    /** The columns after these are too rare to be taken from their place alone. */
    boolean isKnownByPlace(Heading heading) {
        var last = switch (this) {
            case ROOMS -> Heading.SEATS;
            case PERIODS -> Heading.END;
            case EXAMS -> Heading.FORBIDDEN;
            case TIMETABLE -> Heading.START;
            case ENROLMENTS -> Heading.EXTRA_TIME;
        };
        return headings.indexOf(heading) <= headings.indexOf(last);
    }

    /** Of a file or sheet. */
    boolean isNamedBy(String name) {
        return Vocabulary.listsPartOf("file." + this, name);
    }

    /** As --column takes it. */
    String key(Heading heading) {
        return this + "." + heading;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
