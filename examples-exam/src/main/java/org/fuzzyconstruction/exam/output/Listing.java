package org.fuzzyconstruction.exam.output;

import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.fuzzyconstruction.exam.term.Period;

/**
 * A table for a CSV file or a sheet. A cell is a String, an Integer, a LocalDate or a LocalTime, and one that does not
 * apply is the empty string. Rows are made as they are written.
 */
record Listing(String sheetName, List<String> header, Supplier<Stream<List<Object>>> rows) {
    static Object cell(Optional<?> value) {
        return value.isPresent() ? value.get() : "";
    }

    static Object date(Optional<Period> period) {
        return cell(period.map(Period::start).map(LocalDateTime::toLocalDate));
    }

    static Object start(Optional<Period> period) {
        return cell(period.map(Period::start).map(LocalDateTime::toLocalTime));
    }
}
