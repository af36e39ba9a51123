package org.fuzzyconstruction.exam.table;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVFormat;
import org.fuzzyconstruction.exam.term.BadInputException;
import org.jspecify.annotations.Nullable;

/** Text with one row a line, and either a separator between cells or columns of a fixed width. */
public final class TextTable implements Table {
    /** Stands for any run of spaces and tabs. */
    private static final char BLANKS = ' ';

    /** In order of preference where the evidence is even. */
    private static final String SEPARATORS = "\t;|,";

    private static final Pattern BLANK_RUN = Pattern.compile("[\\s\\p{Z}\\p{Cc}]+");
    private static final int SNIFFED_ROWS = 100;

    private final TextFile file;
    private final char separator;

    /** Divides a line that has no separator. */
    private final UnaryOperator<List<String>> divide;

    private TextTable(TextFile file, char separator, UnaryOperator<List<String>> divide) {
        this.file = file;
        this.separator = separator;
        this.divide = divide;
    }

    public static Table ofWords(TextFile file) {
        return new TextTable(file, BLANKS, TextTable::words);
    }

    /** Takes the division that shows most known headings, or else splits most rows, or else splits them evenly. */
    public static Table detect(TextFile file, Predicate<String> isHeading) {
        var best = new TextTable(file, ',', UnaryOperator.identity());
        long[] bestEvidence = {0, 0, 0};
        var fixedWidth = fixedWidth(file);
        var candidates = Stream.concat(
                SEPARATORS.chars().mapToObj(it -> new TextTable(file, (char) it, UnaryOperator.identity())),
                Stream.of(new TextTable(file, BLANKS, fixedWidth.orElse(TextTable::words))));
        for (var table : candidates.toList()) {
            long[] evidence = table.evidence(isHeading);
            // Any text has spaces, so they count only where a separator splits few rows or none.
            boolean mayWin = table.separator != BLANKS
                    || bestEvidence[1] == 0
                    || (fixedWidth.isPresent() && evidence[1] > bestEvidence[1]);
            if (mayWin && Arrays.compare(evidence, bestEvidence) > 0) {
                best = table;
                bestEvidence = evidence;
            }
        }
        return best;
    }

    private static Optional<UnaryOperator<List<String>>> fixedWidth(TextFile file) {
        var lines = new ArrayList<String>();
        try (var reader = new BufferedReader(
                new RowLimitingReader(file.reader(), file.path().toString()))) {
            for (String line = reader.readLine(); line != null; line = reader.readLine()) {
                if (!line.isBlank() && (line.contains("  ") || !new Row("", 0, List.of(line.strip())).isComment())) {
                    lines.add(line);
                }
            }
        } catch (IOException | BadInputException e) {
            // The limit on a row's length has ended the sample, or the real reading will report the fault.
        }
        return FixedWidth.of(lines)
                .filter(columns -> lines.stream().noneMatch(line -> line.contains("\t")))
                .map(columns -> cells -> columns.split(String.join(" ", cells)));
    }

    private long[] evidence(Predicate<String> isHeading) {
        var rows = new ArrayList<Row>();
        try {
            readWhile(row -> rows.add(row) && rows.size() < SNIFFED_ROWS);
        } catch (BadInputException e) {
            // The rows before a fault still count. If this separator wins, the real reading reports it.
        }
        rows.removeIf(row -> row.cells().size() < 2);
        // A comment may be a header, but its words show nothing if the data is not divided alike.
        if (rows.stream().allMatch(Row::isComment) && rows.size() < SNIFFED_ROWS / 10) {
            rows.clear();
        }
        long headings = rows.stream()
                .mapToLong(row -> row.cells().stream()
                        .limit(SNIFFED_ROWS)
                        .filter(isHeading)
                        .count())
                .max()
                .orElse(0);
        rows.removeIf(Row::isComment);
        var widths = rows.stream().collect(groupingBy(row -> row.cells().size(), counting()));
        return new long[] {
            headings, rows.size(), widths.values().stream().max(Long::compare).orElse(0L)
        };
    }

    @Override
    public String name() {
        return file.path().toString();
    }

    @Override
    public String shortName() {
        return Table.stemOf(file.path());
    }

    @Override
    public Path file() {
        return file.path();
    }

    @Override
    public List<String> remarks() {
        return file.isGuessed()
                ? List.of("it is not Unicode, so it was read as %s. If names look wrong, give --encoding"
                        .formatted(file.charset()))
                : List.of();
    }

    @Override
    public void readWhile(Predicate<Row> visitor) {
        var format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator == BLANKS ? '\t' : separator)
                .setQuote(separator == BLANKS ? null : '"')
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(separator != '\t' && separator != BLANKS)
                .get();
        long line = 1;
        try (var reader = new RowLimitingReader(file.reader(), name());
                var parser = format.parse(reader)) {
            for (var record : parser) {
                var row = Row.of(name(), line, divide.apply(record.toList()));
                // Excel names the separator on a first line of its own.
                boolean isHint = line == 1 && record.get(0).startsWith("sep=");
                if (row.isPresent() && !isHint && !visitor.test(row.get())) {
                    return;
                }
                line = parser.getCurrentLineNumber() + 1;
                reader.startRow(line);
            }
        } catch (UncheckedIOException e) {
            throw explain(e.getCause(), line);
        } catch (IOException e) {
            throw explain(e, line);
        }
    }

    private static List<String> words(List<String> cells) {
        return cells.stream()
                .flatMap(BLANK_RUN::splitAsStream)
                .filter(word -> !word.isEmpty())
                .toList();
    }

    private BadInputException explain(@Nullable IOException cause, long line) {
        if (cause instanceof CharacterCodingException) {
            return new BadInputException(
                    "%s: it is not valid %s. Save it as CSV UTF-8, or give --encoding.", name(), file.charset());
        }
        if (cause == null || cause instanceof CSVException) {
            return new BadInputException(
                    "%s, line %d: a quotation mark is not closed, or text follows it. Mend or remove it.",
                    name(), line);
        }
        return BadInputException.of(file.path(), cause);
    }
}
