package org.fuzzyconstruction.exam.output;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** A table for a CSV file or a sheet. A cell is a String or an Integer. Rows are made as they are written. */
record Listing(String sheetName, String fileName, List<String> header, Supplier<Stream<List<Object>>> rows) {}
