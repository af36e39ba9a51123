package org.fuzzyconstruction.exam.input;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * What a column can mean, and the names that offices give it. Names are compared in lower case, without spaces or
 * punctuation. A doubtful name counts only where no column has a usual one.
 */
enum Heading {
    STUDENT(
            "(student|candidate|learner|pupil|stud|stu)(id|no|nr|num|number|code|ref|key)?|(roll|reg|registration|matric|matriculation|admission|enrol+ment)(id|no|nr|num|number)|matric|sid",
            "id|students|(student|candidate)name|name"),
    EXAM(
            "(exam|examination|course|module|paper|unit|class)(id|no|nr|num|number|code)s?",
            "(exam|examination|course|module|paper|unit|subject)s?(enrol+ed|taken|list|registered)?|(enrol+ed|registered)(exams|courses|modules)|subjectcodes?|code"),
    TITLE("(exam|course|module|paper|unit)?title|(exam|course|module|paper|unit)name", "name|description"),
    MINUTES("(exam|period)?(minutes|mins?|duration|length)(in)?(minutes|mins?|hours|hrs|h)?|hours|hrs", ""),
    GROUP("(exam)?group(id|code|name)?|sit(s)?together", ""),
    FIXED("fixed(period|slot|to|at|in)?s?", ""),
    FORBIDDEN("(forbidden|excluded|unavailable)(period|slot|in)?s?", ""),
    DATE("(exam|period|session)?date", "day"),
    START("(exam)?(start|starts|begin|begins)(time|at)?", "time|from"),
    END("(end|ends|finish)(time|at)?", "to|until"),
    PERIOD("(period|slot|timeslot|session|sitting)(id|no|number|label|name|code)?", "label"),
    ROOM("(room|venue|hall|location)(name)?", "(room|venue|hall)(id|no|number|code)|name"),
    SEATS("(exam|seating|room|max)?(seats|capacity)|(number|no)ofseats", "size|places");

    private final Pattern usual;
    private final Pattern doubtful;

    Heading(String usual, String doubtful) {
        this.usual = Pattern.compile(usual);
        this.doubtful = Pattern.compile(doubtful);
    }

    static boolean isKnown(String cell) {
        return Arrays.stream(values())
                .anyMatch(heading -> !heading.columnsIn(List.of(cell)).isEmpty());
    }

    static String plain(String cell) {
        return cell.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]", "");
    }

    /** The columns of a header that could mean this. */
    List<Integer> columnsIn(List<String> header) {
        var found = usualColumnsIn(header);
        return found.isEmpty() ? matching(doubtful, header) : found;
    }

    List<Integer> usualColumnsIn(List<String> header) {
        return matching(usual, header);
    }

    static List<Integer> matching(Pattern names, List<String> header) {
        return IntStream.range(0, header.size())
                .filter(column -> !plain(header.get(column)).isEmpty()
                        && names.matcher(plain(header.get(column))).matches())
                .boxed()
                .toList();
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
