package org.fuzzyconstruction.exam.output;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.fuzzyconstruction.exam.table.FormulaGuard;
import org.fuzzyconstruction.exam.term.Period;
import org.fuzzyconstruction.exam.term.Term;

/** Writes CSV in UTF-8, with no cell that a spreadsheet would run. */
public final class Csv {
    private Csv() {}

    public static void write(List<String> header, Stream<? extends List<?>> rows, OutputStream out) throws IOException {
        var writer = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
        var printer = CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get().print(writer);
        printer.printRecord(header);
        try {
            rows.forEachOrdered(row -> {
                try {
                    printer.printRecord(row.stream()
                            .map(cell -> cell instanceof String text ? FormulaGuard.protect(text) : cell)
                            .toList());
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            });
        } finally {
            printer.flush();
        }
    }

    /** Excel takes a file for UTF-8 only if it has this mark, and other programs trip on it, so it is used if needed. */
    static void markIfNeeded(Term term, OutputStream out) throws IOException {
        var names = Stream.of(
                term.exams().stream().map(exam -> exam.code() + exam.title()),
                term.students().stream().map(student -> student.id() + student.name()),
                term.rooms().stream().map(room -> room.name() + room.building()),
                term.periods().stream().map(Period::label));
        if (names.anyMatch(kind -> kind.anyMatch(name -> name.chars().anyMatch(letter -> letter > '~')))) {
            out.write("\uFEFF".getBytes(StandardCharsets.UTF_8));
        }
    }
}
