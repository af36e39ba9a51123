package org.fuzzyconstruction.exam.input;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.fuzzyconstruction.exam.table.Table;

/** The tables that can be read. Without a header, columns are taken in the order given here. */
enum TableKind {
    ENROLMENTS("enrol|student|regist", 2, Heading.STUDENT, Heading.EXAM),
    ROOMS("room|venue|hall", 2, Heading.ROOM, Heading.SEATS),
    PERIODS(
            "period|slot|session|sitting|calendar",
            1,
            Heading.DATE,
            Heading.START,
            Heading.MINUTES,
            Heading.PERIOD,
            Heading.END),
    EXAMS(
            "exam|course|module|paper",
            1,
            Heading.EXAM,
            Heading.TITLE,
            Heading.MINUTES,
            Heading.GROUP,
            Heading.FIXED,
            Heading.FORBIDDEN),
    TIMETABLE("timetable", 2, Heading.EXAM, Heading.PERIOD, Heading.DATE, Heading.START);

    private final Pattern fileName;
    private final int requiredCount;
    private final List<Heading> headings;

    TableKind(String fileName, int requiredCount, Heading... headings) {
        this.fileName = Pattern.compile(fileName, Pattern.CASE_INSENSITIVE);
        this.requiredCount = requiredCount;
        this.headings = List.of(headings);
    }

    List<Heading> headings() {
        return headings;
    }

    List<Heading> required() {
        return headings.subList(0, requiredCount);
    }

    boolean isNamedBy(Table table) {
        return fileName.matcher(table.shortName()).find();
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
