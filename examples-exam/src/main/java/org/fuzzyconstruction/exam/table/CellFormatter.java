package org.fuzzyconstruction.exam.table;

import java.math.BigDecimal;
import java.time.LocalTime;
import java.util.Locale;
import org.apache.poi.ss.usermodel.DataFormatter;
import org.apache.poi.ss.usermodel.DateUtil;
import org.jspecify.annotations.Nullable;

/** Shows a numeric cell so that nothing is lost: dates in ISO form, and numbers in full, with any leading zeros. */
final class CellFormatter extends DataFormatter {
    private static final int SECONDS_A_DAY = 86_400;

    private final boolean countsFrom1904;

    CellFormatter(boolean countsFrom1904) {
        super(Locale.ROOT);
        this.countsFrom1904 = countsFrom1904;
    }

    @Override
    public String formatRawCellContents(double value, int formatIndex, @Nullable String format) {
        if (DateUtil.isADateFormat(formatIndex, format) && DateUtil.isValidExcelDate(value)) {
            if (value < 1) {
                return LocalTime.ofSecondOfDay(Math.round(value * SECONDS_A_DAY) % SECONDS_A_DAY)
                        .toString();
            }
            var moment = DateUtil.getLocalDateTime(value, countsFrom1904, true);
            return moment.toLocalTime().equals(LocalTime.MIDNIGHT)
                    ? moment.toLocalDate().toString()
                    : moment.toString();
        }
        if (format != null && format.matches("[0#.,]+ ?%")) {
            return BigDecimal.valueOf(value)
                            .movePointRight(2)
                            .stripTrailingZeros()
                            .toPlainString() + "%";
        }
        return format != null && format.startsWith("00")
                ? super.formatRawCellContents(value, formatIndex, format)
                : BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }
}
