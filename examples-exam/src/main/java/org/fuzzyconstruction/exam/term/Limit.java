package org.fuzzyconstruction.exam.term;

/** The largest input that is accepted. Each is checked while reading, before the memory is spent. */
public enum Limit {
    EXAMS(100_000, "exams"),
    STUDENTS(1_000_000, "students"),
    ENROLMENTS(10_000_000, "enrolments"),
    EXAMS_PER_STUDENT(500, "exams for one student"),
    CONFLICTS(5_000_000, "pairs of exams that share a student"),
    PERIODS(1_000, "periods"),
    ROOMS(10_000, "rooms"),
    NAME_LENGTH(200, "characters in a name or code"),
    ROW_LENGTH(100_000, "characters in a row"),
    ITC_LINE_LENGTH(10_000_000, "characters in a line"),
    FILE_MEGABYTES(1_000, "megabytes in a file"),
    UNPACKED_MEGABYTES(200, "megabytes in an unpacked workbook or an XML file");

    private final long most;
    private final String what;

    Limit(long most, String what) {
        this.most = most;
        this.what = what;
    }

    public long most() {
        return most;
    }

    public void check(long count, Object place) {
        if (count > most) {
            throw new BadInputException("%s: over the limit of %,d %s.", place, most, what);
        }
    }
}
