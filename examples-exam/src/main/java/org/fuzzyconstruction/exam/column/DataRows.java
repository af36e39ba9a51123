package org.fuzzyconstruction.exam.column;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fuzzyconstruction.exam.table.Row;

/** Tells the data below a table's header from comments, repeats of the header, and rows that were only numbered. */
final class DataRows {
    static final Pattern SPREADSHEET_ERROR = Pattern.compile("#(N/A|REF!|VALUE!|NAME\\?|DIV/0!|NUM!|NULL!|#{2,})");

    private final List<String> header;
    private final boolean hasComments;
    private final boolean areNumbered;

    /** Why a row is no data. The phrase takes a number of rows. */
    enum Other {
        HEADER("passed over %s that repeated the header"),
        COMMENT("passed over %s of comment"),
        SWITCHED_OFF("passed over %s that may be data, but began like a comment"),
        ONLY_NUMBERED("passed over %s with nothing but a running number");

        final String phrase;

        Other(String phrase) {
            this.phrase = phrase;
        }
    }

    /** @param header empty if there is none */
    DataRows(List<String> header, List<Row> below, boolean mayHaveComments) {
        this.header = header;
        long comments = below.stream().filter(Row::isComment).count();
        // Where most rows start with the mark, it is a part of their codes.
        hasComments = mayHaveComments && comments < below.size() && 2 * comments <= below.size() + 1;
        areNumbered = header.size() > 1
                && Stream.of(Heading.EXAM, Heading.ROOM, Heading.DATE).noneMatch(name -> name.names(header.get(0)))
                && Values.of(
                                below.stream()
                                        .filter(row ->
                                                !isComment(row) && !row.cells().equals(header))
                                        .toList(),
                                0)
                        .isRunningNumber();
    }

    boolean isData(Row row) {
        return !row.cells().equals(header) && !isComment(row) && !isOnlyNumbered(row);
    }

    /** For a row that is no data, in a table of this width. */
    Other kindOf(Row row, int width) {
        if (row.cells().equals(header)) {
            return Other.HEADER;
        }
        if (isOnlyNumbered(row)) {
            return Other.ONLY_NUMBERED;
        }
        return row.cells().size() == width && !row.cell(0).contains(" ") && width > 1
                ? Other.SWITCHED_OFF
                : Other.COMMENT;
    }

    private boolean isComment(Row row) {
        return hasComments
                && row.isComment()
                && !SPREADSHEET_ERROR.matcher(row.cell(0)).matches();
    }

    private boolean isOnlyNumbered(Row row) {
        return areNumbered
                && row.cells().size() == 1
                && Values.ROW_NUMBER.matcher(row.cell(0)).matches();
    }
}
