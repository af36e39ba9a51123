package org.fuzzyconstruction.exam.column;

import java.util.List;

/** Hears how the user's files were understood. */
public interface Remarks {
    /** Routine. */
    void note(Object place, String text);

    /** Something that could make the timetable wrong. */
    void warn(Object place, String text);

    /** A column that was used, and a few of its values. */
    void used(Object place, String meaning, String columns, List<String> values);
}
