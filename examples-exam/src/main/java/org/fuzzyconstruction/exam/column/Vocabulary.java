package org.fuzzyconstruction.exam.column;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The word lists of {@code vocabulary.properties}, as patterns. */
public final class Vocabulary {
    private static final Pattern REFERENCE = Pattern.compile("\\{(\\w+)}");
    private static final Pattern ACCENTS = Pattern.compile("\\p{M}");
    private static final Pattern NO_LETTER_OR_DIGIT = Pattern.compile("[^\\p{L}\\p{N}]");
    private static final Pattern BETWEEN_WORDS =
            Pattern.compile("[^\\p{L}\\p{N}\\p{M}]|(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll})");
    private static final Properties LISTS = load();
    private static final Map<String, Pattern> PATTERNS = new ConcurrentHashMap<>();

    private Vocabulary() {}

    /** In lower case, without accents, spaces or punctuation. */
    public static String plain(String text) {
        return NO_LETTER_OR_DIGIT.matcher(folded(text)).replaceAll("");
    }

    /** Those of "classRoom capacity" are class, room and capacity. */
    public static List<String> words(String text) {
        return BETWEEN_WORDS
                .splitAsStream(text)
                .map(Vocabulary::plain)
                .filter(word -> !word.isEmpty())
                .toList();
    }

    /** A list that does not exist has no words. */
    public static boolean lists(String list, String text) {
        return listsPlain(list, plain(text));
    }

    static boolean listsPlain(String list, String plain) {
        return !plain.isEmpty() && pattern(list).matcher(plain).matches();
    }

    public static boolean listsPartOf(String list, String text) {
        return pattern(list).matcher(plain(text)).find();
    }

    private static Pattern pattern(String list) {
        return PATTERNS.computeIfAbsent(list, key -> Pattern.compile(expression(key)));
    }

    private static String expression(String list) {
        String alternatives = folded(LISTS.getProperty(list, "(?!)")).strip().replaceAll("\\s+", "|");
        return "(?:"
                + REFERENCE
                        .matcher(alternatives)
                        .replaceAll(reference -> Matcher.quoteReplacement(expression(reference.group(1))))
                + ")";
    }

    private static String folded(String text) {
        return ACCENTS.matcher(Normalizer.normalize(text, Normalizer.Form.NFKD))
                .replaceAll("")
                .toLowerCase(Locale.ROOT)
                .replace('\u0131', 'i');
    }

    private static Properties load() {
        var stream = requireNonNull(Vocabulary.class.getResourceAsStream("vocabulary.properties"));
        try (var reader = new InputStreamReader(stream, StandardCharsets.UTF_8)) {
            var lists = new Properties();
            lists.load(reader);
            return lists;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
