package org.fuzzyconstruction.exam.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.xssf.eventusermodel.XSSFSheetXMLHandler;
import org.apache.poi.xssf.usermodel.XSSFComment;
import org.fuzzyconstruction.exam.term.Limit;
import org.jspecify.annotations.Nullable;

/** One sheet of a workbook. */
record SheetTable(Workbook workbook, String sheetName, String shortName) implements Table {
    @Override
    public Path file() {
        return workbook.path();
    }

    @Override
    public String name() {
        return workbook.path() + ", sheet " + sheetName;
    }

    @Override
    public List<String> remarks() {
        return List.of();
    }

    @Override
    public void readWhile(Predicate<Row> visitor) {
        try {
            workbook.parse(sheetName, new Rows(name(), visitor));
        } catch (Enough e) {
            // The visitor has seen what it wanted.
        }
    }

    /** The only way to stop a SAX parser. */
    static final class Enough extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    private static final class Rows implements XSSFSheetXMLHandler.SheetContentsHandler {
        private static final int MOST_COLUMNS = 16_384;

        private final String table;
        private final Predicate<Row> visitor;
        private final List<String> cells = new ArrayList<>();
        private long length;

        Rows(String table, Predicate<Row> visitor) {
            this.table = table;
            this.visitor = visitor;
        }

        @Override
        public void startRow(int index) {
            cells.clear();
            length = 0;
        }

        @Override
        public void cell(@Nullable String reference, @Nullable String value, @Nullable XSSFComment comment) {
            int column = reference == null ? cells.size() : new CellReference(reference).getCol();
            while (cells.size() < Math.min(column, MOST_COLUMNS)) {
                cells.add("");
            }
            String text = value == null ? "" : value.startsWith("ERROR:#") ? value.substring("ERROR:".length()) : value;
            length += text.length() + 1;
            Limit.ROW_LENGTH.check(length, table);
            cells.add(text);
        }

        @Override
        public void endRow(int index) {
            if (!Row.of(table, index + 1L, cells).map(visitor::test).orElse(true)) {
                throw new Enough();
            }
        }
    }
}
