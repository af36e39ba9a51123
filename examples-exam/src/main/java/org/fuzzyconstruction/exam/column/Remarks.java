package org.fuzzyconstruction.exam.column;

import java.util.List;

/** Hears how the user's files were understood. */
public interface Remarks {
    /** Routine. */
    void note(Object place, String text);

    /** Something that could make the timetable wrong. */
    void warn(Object place, String text);

    /** What a table was taken to hold, and in which columns. */
    void readAs(Object place, String kind, List<UsedColumn> columns);

    /** A column of a table, what it was taken to mean, and a few of its values. */
    record UsedColumn(String table, String meaning, String column, List<String> values) {}
}
