package org.fuzzyconstruction.exam.output;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.compress.archivers.zip.Zip64Mode;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.streaming.SXSSFWorkbook;

/** Writes listings as the sheets of a workbook. Names go into text cells, which never run as formulas. */
final class Xlsx {
    private static final int MOST_ROWS = SpreadsheetVersion.EXCEL2007.getMaxRows();
    private static final int UNITS_A_CHARACTER = 256;

    private final SXSSFWorkbook workbook;
    private final CellStyle heading;
    private final CellStyle text;

    private Xlsx(SXSSFWorkbook workbook) {
        this.workbook = workbook;
        var bold = workbook.createFont();
        bold.setBold(true);
        heading = workbook.createCellStyle();
        heading.setFont(bold);
        text = workbook.createCellStyle();
        text.setDataFormat(workbook.createDataFormat().getFormat("@"));
    }

    static void write(List<Listing> listings, OutputStream out) throws IOException {
        try (var workbook = new SXSSFWorkbook()) {
            // LibreOffice and older readers cannot open the Zip64 form that POI would otherwise always use.
            workbook.setZip64Mode(Zip64Mode.AsNeeded);
            listings.forEach(new Xlsx(workbook)::add);
            workbook.write(out);
        }
    }

    /** A listing that is too long for a sheet goes on in another. */
    private void add(Listing listing) {
        var sheets = new ArrayList<>(List.of(newSheet(listing.sheetName(), listing.header())));
        listing.rows().get().forEachOrdered(cells -> {
            if (sheets.get(sheets.size() - 1).getLastRowNum() + 1 == MOST_ROWS) {
                sheets.add(newSheet(listing.sheetName() + " " + (sheets.size() + 1), listing.header()));
            }
            append(sheets.get(sheets.size() - 1), cells, text);
        });
    }

    private Sheet newSheet(String name, List<String> header) {
        Sheet sheet = workbook.createSheet(name);
        sheet.createFreezePane(0, 1);
        for (int column = 0; column < header.size(); column++) {
            sheet.setColumnWidth(column, UNITS_A_CHARACTER * (header.get(column).matches("title|rooms?") ? 40 : 14));
        }
        append(sheet, header, heading);
        return sheet;
    }

    private static void append(Sheet sheet, List<?> cells, CellStyle textStyle) {
        var row = sheet.createRow(sheet.getLastRowNum() + 1);
        for (int column = 0; column < cells.size(); column++) {
            if (cells.get(column) instanceof Integer number) {
                row.createCell(column).setCellValue(number.doubleValue());
            } else if (!cells.get(column).equals("")) {
                var cell = row.createCell(column);
                cell.setCellValue(cells.get(column).toString());
                cell.setCellStyle(textStyle);
            }
        }
    }
}
