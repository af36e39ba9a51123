package org.fuzzyconstruction.exam.table;

import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import org.fuzzyconstruction.exam.term.Limit;

/** Stops a parser from gathering an endless row, as a file without line breaks or with an open quote would give. */
final class RowLimitingReader extends FilterReader {
    /** The parser reads ahead by up to this much. */
    private static final int READ_AHEAD = 8192;

    private final String table;
    private long line = 1;
    private long sinceRowStart;

    RowLimitingReader(Reader in, String table) {
        super(in);
        this.table = table;
    }

    void startRow(long newLine) {
        line = newLine;
        sinceRowStart = 0;
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
        Limit.ROW_LENGTH.check(sinceRowStart, table + ", line " + line + " (is a quotation mark left open?)");
        int count = super.read(buffer, offset, Math.min(length, READ_AHEAD));
        sinceRowStart += Math.max(0, count);
        return count;
    }
}
