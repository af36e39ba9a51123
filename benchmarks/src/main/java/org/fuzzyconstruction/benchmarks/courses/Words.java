package org.fuzzyconstruction.benchmarks.courses;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.fuzzyconstruction.exam.term.BadInputException;

/** A file of words with white space between them. Its errors name the line. */
final class Words {
    private static final Pattern SPACE = Pattern.compile("\\s+");
    private static final Pattern NUMBER = Pattern.compile("-?\\d{1,9}");

    private final Path file;
    private final List<Word> words = new ArrayList<>();
    private int next;

    private record Word(String text, int line) {}

    Words(Path file) {
        this.file = file;
        try {
            var lines = Files.readAllLines(file, StandardCharsets.ISO_8859_1);
            for (int line = 1; line <= lines.size(); line++) {
                for (String text : SPACE.split(lines.get(line - 1))) {
                    if (!text.isEmpty()) {
                        words.add(new Word(text, line));
                    }
                }
            }
        } catch (IOException e) {
            throw BadInputException.of(file, e);
        }
    }

    /** @param what completes "should be" in an error */
    String word(String what) {
        if (next == words.size()) {
            throw new BadInputException("%s: the file ends where %s should be.", file, what);
        }
        return words.get(next++).text;
    }

    void skip(String keyword) {
        if (!word(keyword).equals(keyword)) {
            throw fault(keyword);
        }
    }

    int number(String what, int least, int most) {
        String text = word(what);
        if (!NUMBER.matcher(text).matches() || Integer.parseInt(text) < least || Integer.parseInt(text) > most) {
            throw fault("%s, from %d to %d".formatted(what, least, most));
        }
        return Integer.parseInt(text);
    }

    /** Of things that the file goes on to list, so it cannot be more than its words. */
    int count(String what) {
        return number("the number of " + what, 0, words.size());
    }

    <T> T oneOf(Map<String, T> known, String what) {
        T found = known.get(word(what));
        if (found == null) {
            throw fault(what);
        }
        return found;
    }

    /** Adds what the next word names. */
    <T> void define(Map<String, T> known, String what, Function<String, T> reader) {
        String name = word(what);
        if (known.containsKey(name)) {
            throw fault(what + " that is not listed already");
        }
        known.put(name, reader.apply(name));
    }

    void end() {
        if (next < words.size()) {
            next++;
            throw fault("the end of the file");
        }
    }

    private BadInputException fault(String what) {
        var word = words.get(next - 1);
        return new BadInputException("%s, line %d: (%s) should be %s.", file, word.line, word.text, what);
    }
}
