package org.fuzzyconstruction.exam.enrolment;

import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.fuzzyconstruction.exam.column.Heading;
import org.fuzzyconstruction.exam.column.Vocabulary;

/** What no office's enrolments are like. Such a reading is neither chosen nor advised. */
final class Absurdity {
    private static final int JUDGED_NAMES = 2000;
    private static final int NAMES_PER_LOOKALIKE = 5;
    private static final Pattern SMALL_NUMBER = Pattern.compile("[1-9]\\d{0,3}|0");
    private static final Pattern LETTERED = Pattern.compile("\\p{L}{2}");

    private Absurdity() {}

    /** As a sentence without its full stop. */
    static Optional<String> of(Reading reading) {
        var key = reading.key();
        int rows = key.rows().size();
        if (reading.sides().anyMatch(side -> side.form() == Side.Form.GRID)
                && rows >= Flaws.FEW_ROWS
                && 2 * key.count() < rows) {
            return Optional.of("the ticks would make a grid with several rows for each value of "
                    + key.side().label());
        }
        return reading.students().side().rank() > Heading.UNKNOWN ? Optional.empty() : namedAlike(reading);
    }

    private static Optional<String> namedAlike(Reading reading) {
        boolean hasFewerExams = reading.exams().count() <= reading.students().count();
        var fewer = judged(hasFewerExams ? reading.exams() : reading.students());
        var stems = judged(hasFewerExams ? reading.students() : reading.exams()).stream()
                .map(Absurdity::stem)
                .collect(toSet());
        var alike = fewer.stream()
                .filter(name -> !SMALL_NUMBER.matcher(name).matches() && stems.contains(stem(name)))
                .toList();
        return alike.stream()
                .findFirst()
                .filter(name -> alike.size() * NAMES_PER_LOOKALIKE > fewer.size())
                .map("exams and students would be named alike, as in (%s)"::formatted);
    }

    private static List<String> judged(Sampled side) {
        return side.names().subList(0, Math.min(JUDGED_NAMES, side.count()));
    }

    /** Std_017 and Std_024 have one stem. A single letter, or none, is too little to go by. */
    private static String stem(String name) {
        return LETTERED.matcher(name).find() ? Vocabulary.plain(name).replaceAll("\\d", "9") : name;
    }
}
