package org.fuzzyconstruction.exam.experiment;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fuzzyconstruction.exam.output.Csv;

/** A table of text, for a terminal, Markdown or CSV. */
public record Grid(List<String> header, List<List<String>> rows) {
    /** Padded, so that it reads well unrendered too. */
    public String toMarkdown() {
        var all = Stream.concat(Stream.of(header), rows.stream())
                .map(row -> row.stream().map(cell -> cell.replace("|", "\\|")).toList())
                .collect(Collectors.toCollection(ArrayList::new));
        int[] widths = IntStream.range(0, header.size())
                .map(column ->
                        all.stream().mapToInt(row -> row.get(column).length()).reduce(3, Math::max))
                .toArray();
        all.add(1, Arrays.stream(widths).mapToObj("-"::repeat).toList());
        return all.stream()
                .map(row -> IntStream.range(0, widths.length)
                        .mapToObj(column -> row.get(column)
                                + " ".repeat(widths[column] - row.get(column).length()))
                        .collect(joining(" | ", "| ", " |\n")))
                .collect(joining());
    }

    public void writeCsv(OutputStream out) throws IOException {
        Csv.write(header, rows.stream(), out);
    }
}
