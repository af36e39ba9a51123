package org.fuzzyconstruction.benchmarks.routes;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.fuzzyconstruction.exam.term.BadInputException;

/** A line of a file that is not blank. Its errors name it. */
record Line(Path file, int number, String text) {
    static List<Line> allOf(Path file) {
        try {
            var texts = Files.readAllLines(file, StandardCharsets.ISO_8859_1);
            return IntStream.range(0, texts.size())
                    .mapToObj(
                            index -> new Line(file, index + 1, texts.get(index).strip()))
                    .filter(line -> !line.text.isEmpty())
                    .toList();
        } catch (IOException e) {
            throw BadInputException.of(file, e);
        }
    }

    List<String> words() {
        return List.of(text.split("\\s+"));
    }

    int count(int least, int most) {
        if (!text.matches("\\d{1,9}") || Integer.parseInt(text) < least || Integer.parseInt(text) > most) {
            throw fault("a whole number from %d to %d".formatted(least, most));
        }
        return Integer.parseInt(text);
    }

    BadInputException fault(String what) {
        return new BadInputException("%s, line %d: (%s) should be %s.", file, number, text, what);
    }
}
