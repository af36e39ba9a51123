package org.fuzzyconstruction.exam.output;

import java.util.Arrays;
import java.util.List;
import org.apache.poi.ss.usermodel.PageMargin;
import org.apache.poi.ss.usermodel.PrintSetup;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.CellRangeAddress;

/** Fits a sheet's columns to what they hold, and the sheet to the width of a page. */
final class SheetLayout {
    private static final int UNITS_A_CHARACTER = 256;

    /** Longer text wraps. */
    static final int WIDEST = 36;

    /** Capitals and digits are wider than the average character. */
    private static final int PADDING = 3;

    private static final int FILTER_BUTTON = 1;
    private static final double MARGIN_INCHES = 0.5;

    private final List<String> header;
    private final int[] widths;

    SheetLayout(List<String> header) {
        this.header = header;
        widths = header.stream()
                .mapToInt(heading -> heading.length() + FILTER_BUTTON)
                .toArray();
    }

    void makeRoomFor(List<Object> cells) {
        Arrays.setAll(
                widths,
                column -> Math.max(
                        widths[column],
                        Math.min(WIDEST, cells.get(column).toString().length())));
    }

    /** Once it has all its rows. */
    void applyTo(Sheet sheet, String made) {
        for (int column = 0; column < widths.length; column++) {
            sheet.setColumnWidth(column, UNITS_A_CHARACTER * (widths[column] + PADDING));
        }
        sheet.createFreezePane(0, 1);
        sheet.setAutoFilter(new CellRangeAddress(0, sheet.getLastRowNum(), 0, header.size() - 1));
        setUpPages(sheet, made);
    }

    private void setUpPages(Sheet sheet, String made) {
        sheet.setFitToPage(true);
        var setup = sheet.getPrintSetup();
        setup.setPaperSize(PrintSetup.A4_PAPERSIZE);
        setup.setLandscape(true);
        setup.setFitWidth((short) 1);
        setup.setFitHeight((short) 0);
        sheet.setMargin(PageMargin.LEFT, MARGIN_INCHES);
        sheet.setMargin(PageMargin.RIGHT, MARGIN_INCHES);
        sheet.setPrintGridlines(true);
        sheet.setRepeatingRows(CellRangeAddress.valueOf("1:1"));
        sheet.getFooter().setLeft(made);
        sheet.getFooter().setCenter("&A");
        sheet.getFooter().setRight("Page &P of &N");
        // What was published is there to find edits by, and would only repeat other columns on paper.
        int hidden = header.indexOf("published");
        if (hidden > 0) {
            var workbook = sheet.getWorkbook();
            workbook.setPrintArea(workbook.getSheetIndex(sheet), 0, hidden - 1, 0, sheet.getLastRowNum());
        }
    }
}
