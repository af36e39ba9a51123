package org.fuzzyconstruction.exam.enrolment;

import java.util.List;
import java.util.function.Function;
import org.fuzzyconstruction.exam.column.Heading;
import org.fuzzyconstruction.exam.table.Row;

/**
 * One way to read the students, or the exams, out of a row. Each layout of enrolments is a pair of sides.
 *
 * @param rank how strongly the headings speak for it, as in {@link Heading#rank}
 * @param label its columns, for a person
 * @param option its columns, as an option takes them
 * @param remark a routine note to make if it is chosen, or empty
 * @param doubt why it cannot be used without a word from the user, or empty
 */
record Side(
        List<Integer> columns,
        Form form,
        int rank,
        String label,
        String option,
        Function<Row, List<String>> reader,
        String remark,
        String doubt) {
    /** Above any heading. */
    static final int GIVEN = 10;

    enum Form {
        /** One value in one cell. */
        CELL,
        /** One value over several cells. */
        PARTS,
        /** Several values in one cell, or in headed cells. */
        LIST,
        /** Several values that run on into cells without a heading. */
        RUN_ON,
        /** The headings of the ticked cells. */
        GRID
    }

    boolean isSingle() {
        return form == Form.CELL || form == Form.PARTS;
    }

    boolean isGiven() {
        return rank == GIVEN;
    }

    Side ranked(int newRank) {
        return new Side(columns, form, newRank, label, option, reader, remark, doubt);
    }

    Side doubted(String newDoubt) {
        return new Side(columns, form, rank, label, option, reader, remark, newDoubt);
    }
}
