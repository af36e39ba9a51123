package org.fuzzyconstruction.exam.output;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * A table for a CSV file or a sheet. A cell is a String, an Integer, a LocalDate or a LocalTime, and one that does not
 * apply is the empty string. Rows are made as they are written.
 */
record Listing(String sheetName, List<String> header, Supplier<Stream<List<Object>>> rows) {}
