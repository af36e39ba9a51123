package org.fuzzyconstruction.exam.input;

import java.io.IOException;
import java.io.LineNumberReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fuzzyconstruction.exam.table.TextFile;
import org.fuzzyconstruction.exam.term.BadInputException;
import org.fuzzyconstruction.exam.term.Limit;
import org.fuzzyconstruction.exam.term.Phrases;
import org.fuzzyconstruction.exam.term.Rules;
import org.jspecify.annotations.Nullable;

/** A line of an ITC2007 file that is not blank, cut at its commas. */
record ItcLine(Path file, int number, List<String> fields) {
    /** An exam's line lists its students, so it may be far longer than a table's row. */
    static List<ItcLine> readAll(Path file, ReadOptions options, Notes notes) {
        var lines = new ArrayList<ItcLine>();
        long fieldCount = 0;
        try (var reader = new LineNumberReader(
                TextFile.open(notes.reading(file), options.encoding()).reader())) {
            for (String text = nextLine(reader, file); text != null; text = nextLine(reader, file)) {
                var fields = Stream.of(text.split(",", -1))
                        .map(String::strip)
                        .collect(Collectors.toCollection(ArrayList::new));
                while (!fields.isEmpty() && fields.get(fields.size() - 1).isEmpty()) {
                    fields.remove(fields.size() - 1);
                }
                if (!fields.isEmpty()) {
                    lines.add(new ItcLine(file, reader.getLineNumber(), fields));
                    fieldCount += fields.size();
                    Limit.ENROLMENTS.check(fieldCount, file);
                }
            }
        } catch (IOException e) {
            throw BadInputException.of(file, e);
        }
        return lines;
    }

    private static @Nullable String nextLine(LineNumberReader reader, Path file) throws IOException {
        var text = new StringBuilder();
        int character = reader.read();
        for (; character >= 0 && character != '\n'; character = reader.read()) {
            Limit.ITC_LINE_LENGTH.check(text.append((char) character).length(), file);
        }
        return character < 0 && text.isEmpty() ? null : text.toString();
    }

    boolean isHeader() {
        return fields.get(0).startsWith("[");
    }

    /** The form is the line's fields in words, such as "seats, penalty". */
    void requireForm(String form) {
        if (fields.size() != form.split(",", -1).length) {
            throw unlike(form);
        }
    }

    BadInputException unlike(String form) {
        return fault("expected (%s), but found (%s).", form, shortened(Phrases.some(fields, 5)));
    }

    int number(int field, String what, int least, int most) {
        String text = fields.get(field);
        if (!text.matches("-?\\d{1,18}") || Long.parseLong(text) < least || Long.parseLong(text) > most) {
            throw fault("the %s (%s) must be a whole number from %d to %d.", what, shortened(text), least, most);
        }
        return Integer.parseInt(text);
    }

    int count(int field, String what) {
        return number(field, what, 0, Integer.MAX_VALUE);
    }

    int weight(int field, String what) {
        return number(field, what, 0, Rules.MOST_WEIGHT);
    }

    BadInputException fault(String format, Object... values) {
        return new BadInputException("%s: %s", this, String.format(Locale.ROOT, format, values));
    }

    private static String shortened(String text) {
        return text.length() > 60 ? text.substring(0, 60) + "..." : text;
    }

    @Override
    public String toString() {
        return file + ", line " + number;
    }
}
