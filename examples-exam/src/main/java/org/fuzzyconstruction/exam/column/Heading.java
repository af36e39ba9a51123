package org.fuzzyconstruction.exam.column;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** What a column can mean. The {@link Vocabulary} has the words for each. */
public enum Heading {
    STUDENT,
    EXAM,
    /** With {@link #NUMBER} and {@link #SUFFIX}, a part of an exam's code. */
    SUBJECT,
    NUMBER,
    SUFFIX,
    TITLE,
    MINUTES,
    GROUP,
    FIXED,
    FORBIDDEN,
    DATE,
    START,
    END,
    PERIOD,
    ROOM,
    SEATS,
    BUILDING,
    AFTER,
    BEFORE,
    APART,
    /** Exams with the same value take different periods, if the user asks for that. */
    APART_BY,

    /** Those that an exam may use, or in a timetable those that it has. */
    ROOMS,
    ALONE,
    UNAVAILABLE,
    PENALTY,
    EXTRA_TIME,
    /** A student's, whole or in the two parts that follow. */
    NAME,
    FIRST_NAME,
    SURNAME,
    /** In a timetable, the period and the rooms that a row had when it was written. */
    PUBLISHED,
    PUBLISHED_ROOMS,
    /** A number of students. */
    COUNT,
    STATUS,
    TERM,
    /** What sort of thing a row is, such as a lecture or a lab. It names none. */
    KIND,
    /** Known to be of no use for a timetable. */
    OTHER;

    public static final int UNKNOWN = 0;
    public static final int DOUBTFUL = 2;
    public static final int USUAL = 4;
    public static final int EXACT = 5;

    private static final int LONGEST = 80;

    private static final Pattern NUMBERED = Pattern.compile("^[^(\\[]*\\d{3}");

    /** A remark in brackets, a numbering such as "3. ", or a database table's name. */
    private static final Pattern DECORATION = Pattern.compile("[(\\[].*?[)\\]]|^\\d+[.)] |^\\w{3,}\\.(?=\\w{4})");

    private final String exact = this + ".exact";
    private final String usual = this + ".usual";
    private final String doubtful = this + ".doubtful";

    /** How surely a header's cell means this, from {@link #UNKNOWN} to {@link #EXACT}. */
    public int rank(String cell) {
        if (cell.length() > LONGEST) {
            return UNKNOWN;
        }
        int rank = this == KIND && ends(cell) ? USUAL : rankOfPlain(Vocabulary.plain(cell));
        var decoration = DECORATION.matcher(cell);
        return rank > UNKNOWN || !decoration.find() ? rank : rankOfPlain(Vocabulary.plain(decoration.replaceAll("")));
    }

    private int rankOfPlain(String plain) {
        if (Vocabulary.listsPlain(exact, plain)) {
            return EXACT;
        }
        if (Vocabulary.listsPlain(usual, plain)) {
            return USUAL;
        }
        return Vocabulary.listsPlain(doubtful, plain) ? DOUBTFUL : UNKNOWN;
    }

    public boolean names(String cell) {
        return rank(cell) > UNKNOWN;
    }

    /** Whether its last words mean this, as those of "maxSeatingCapacity" mean seats. */
    public boolean ends(String cell) {
        var words = cell.length() > LONGEST ? List.<String>of() : Vocabulary.words(cell);
        return IntStream.range(1, words.size())
                .anyMatch(first -> rankOfPlain(String.join("", words.subList(first, words.size())))
                        >= (first == words.size() - 1 ? USUAL : DOUBTFUL));
    }

    public static boolean isKnown(String cell) {
        // No heading has three digits in a row, and most cells of data do.
        return !NUMBERED.matcher(cell).find() && Arrays.stream(values()).anyMatch(heading -> heading.names(cell));
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
