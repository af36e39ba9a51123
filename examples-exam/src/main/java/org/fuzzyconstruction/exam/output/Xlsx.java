package org.fuzzyconstruction.exam.output;

import java.io.IOException;
import java.io.OutputStream;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.compress.archivers.zip.Zip64Mode;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.HorizontalAlignment;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.VerticalAlignment;
import org.apache.poi.xssf.streaming.SXSSFWorkbook;

/** Writes listings as the sheets of a workbook. Names go into text cells, which never run as formulas. */
final class Xlsx {
    private static final int MOST_ROWS = SpreadsheetVersion.EXCEL2007.getMaxRows();

    private static final int FIRST_YEAR = 1900;
    private static final double SECONDS_A_DAY = 86_400;
    /** A spreadsheet would show _x0041_ as A. */
    private static final Pattern LIKE_AN_ESCAPE = Pattern.compile("_(?=x\\p{XDigit}{4}_)");

    private final SXSSFWorkbook workbook;
    private final CellStyle heading;
    private final CellStyle text;
    private final CellStyle longText;
    private final CellStyle number;
    private final CellStyle date;
    private final CellStyle time;

    private Xlsx(SXSSFWorkbook workbook) {
        this.workbook = workbook;
        var bold = workbook.createFont();
        bold.setBold(true);
        heading = style(workbook, "@");
        heading.setFont(bold);
        text = style(workbook, "@");
        // Only long text wraps, because a spreadsheet must measure each row that has such a cell.
        longText = style(workbook, "@");
        longText.setWrapText(true);
        number = style(workbook, "0");
        date = style(workbook, "yyyy-mm-dd");
        time = style(workbook, "hh:mm");
    }

    private static CellStyle style(SXSSFWorkbook workbook, String format) {
        var style = workbook.createCellStyle();
        style.setDataFormat(workbook.createDataFormat().getFormat(format));
        style.setAlignment(HorizontalAlignment.LEFT);
        style.setVerticalAlignment(VerticalAlignment.TOP);
        return style;
    }

    static void write(List<Listing> listings, String made, OutputStream out) throws IOException {
        try (var workbook = new SXSSFWorkbook()) {
            // LibreOffice and older readers cannot open the Zip64 form that POI would otherwise always use.
            workbook.setZip64Mode(Zip64Mode.AsNeeded);
            var xlsx = new Xlsx(workbook);
            listings.forEach(listing -> xlsx.add(listing, made));
            workbook.write(out);
        }
    }

    /** A listing that is too long for a sheet goes on in another. */
    private void add(Listing listing, String made) {
        var layout = new SheetLayout(listing.header());
        var sheets = new ArrayList<>(List.of(newSheet(listing.sheetName(), listing.header())));
        listing.rows().get().forEachOrdered(cells -> {
            if (sheets.get(sheets.size() - 1).getLastRowNum() + 1 == MOST_ROWS) {
                sheets.add(newSheet(listing.sheetName() + " " + (sheets.size() + 1), listing.header()));
            }
            append(sheets.get(sheets.size() - 1), cells, text);
            layout.makeRoomFor(cells);
        });
        sheets.forEach(sheet -> layout.applyTo(sheet, made));
    }

    private Sheet newSheet(String name, List<String> header) {
        Sheet sheet = workbook.createSheet(name);
        append(sheet, header, heading);
        return sheet;
    }

    private void append(Sheet sheet, List<?> cells, CellStyle textStyle) {
        var row = sheet.createRow(sheet.getLastRowNum() + 1);
        for (int column = 0; column < cells.size(); column++) {
            if (!cells.get(column).equals("")) {
                fill(row.createCell(column), cells.get(column), textStyle);
            }
        }
    }

    private void fill(Cell cell, Object value, CellStyle textStyle) {
        if (value instanceof Integer count) {
            cell.setCellValue(count.doubleValue());
            cell.setCellStyle(number);
        } else if (value instanceof LocalDate day && day.getYear() >= FIRST_YEAR) {
            cell.setCellValue(day);
            cell.setCellStyle(date);
        } else if (value instanceof LocalTime moment) {
            cell.setCellValue(moment.toSecondOfDay() / SECONDS_A_DAY);
            cell.setCellStyle(time);
        } else {
            cell.setCellValue(LIKE_AN_ESCAPE.matcher(value.toString()).replaceAll("_x005F_"));
            cell.setCellStyle(value.toString().length() > SheetLayout.WIDEST ? longText : textStyle);
        }
    }
}
