package org.fuzzyconstruction.exam.input;

import java.nio.file.Path;
import java.util.List;
import org.fuzzyconstruction.exam.term.BadInputException;
import org.fuzzyconstruction.exam.term.Limit;
import org.fuzzyconstruction.exam.term.Phrases;

/** Hands out the sections of an ITC2007 problem, which come in a fixed order. */
final class ItcSections {
    private final Path file;
    private final List<ItcLine> lines;
    private int position;

    ItcSections(Path file, List<ItcLine> lines) {
        this.file = file;
        this.lines = lines;
    }

    /** The lines under a header such as [Rooms:7]. */
    List<ItcLine> counted(String name, Limit limit) {
        var header = header("[" + name + ":n]", name + "\\s*:\\s*\\d{1,9}");
        int count = Integer.parseInt(header.fields().get(0).replaceAll("\\D", ""));
        limit.check(count, header);
        var body = body();
        if (body.size() != count) {
            throw header.fault(
                    "the header announces %s, but the section has %d.", Phrases.count(count, "line"), body.size());
        }
        if (count == 0) {
            throw header.fault("the section is empty, but needs at least one line.");
        }
        return body;
    }

    List<ItcLine> uncounted(String name) {
        header("[" + name + "]", name);
        return body();
    }

    void requireEnd() {
        if (position < lines.size()) {
            throw lines.get(position).unlike("the end of the file");
        }
    }

    private ItcLine header(String form, String pattern) {
        if (position == lines.size()) {
            throw new BadInputException(
                    "%s, line %d: the file ends before the section %s.",
                    file, lines.isEmpty() ? 1 : lines.get(position - 1).number(), form);
        }
        var header = lines.get(position++);
        if (header.fields().size() > 1 || !header.fields().get(0).matches("(?i)\\[\\s*" + pattern + "\\s*]")) {
            throw header.unlike(form);
        }
        return header;
    }

    private List<ItcLine> body() {
        int start = position;
        while (position < lines.size() && !lines.get(position).isHeader()) {
            position++;
        }
        return lines.subList(start, position);
    }
}
