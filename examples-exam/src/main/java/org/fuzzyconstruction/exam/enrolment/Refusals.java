package org.fuzzyconstruction.exam.enrolment;

import java.util.Comparator;
import java.util.Optional;
import org.fuzzyconstruction.exam.column.HeadedTable;
import org.fuzzyconstruction.exam.column.Heading;
import org.fuzzyconstruction.exam.term.BadInputException;
import org.fuzzyconstruction.exam.term.Phrases;

/** Says why a table is not read. The first advice is the likeliest reading, which the data has already been held against. */
final class Refusals {
    private static final String PLAIN_LAYOUT =
            "Save it with a row for each enrolment, under the headings student and exam.";

    private final HeadedTable table;
    private final EnrolmentOptions options;

    Refusals(HeadedTable table, EnrolmentOptions options) {
        this.table = table;
        this.options = options;
    }

    BadInputException flawed(Flaws flaws) {
        var reading = flaws.reading();
        var absurdity = Absurdity.of(reading);
        if (absurdity.isPresent()) {
            return table.fault(
                    "it cannot be read as enrolments: %s. %s",
                    absurdity.get(), likeliest().orElse(PLAIN_LAYOUT));
        }
        var flaw = flaws.all().stream().max(Comparator.comparing(Flaw::weight)).orElseThrow();
        return refusal(reading, flaw.finding(), flaw.advice().isEmpty() ? "" : flaw.advice() + ".");
    }

    BadInputException oneExamEach(Reading reading) {
        return refusal(
                reading,
                "no student has two exams",
                "If a cell lists several, give --exam-separator. If it is no table of enrolments, take it out.");
    }

    private BadInputException refusal(Reading reading, String finding, String ownAdvice) {
        return table.fault(
                "with %s, %s. %s",
                reading,
                finding,
                "%s To read it as first said all the same, give %s."
                        .formatted(likeliest().orElse(ownAdvice), reading.options())
                        .strip());
    }

    BadInputException ambiguous(Reading one, Reading other) {
        boolean isAboutExams = one.students() == other.students();
        var first = isAboutExams ? one.exams() : one.students();
        var second = isAboutExams ? other.exams() : other.students();
        var role = isAboutExams ? Heading.EXAM : Heading.STUDENT;
        return table.fault(
                "it is ambiguous which column is the %s: %s, which gives %s, or %s, which gives %d. Give either %s or %s.",
                role,
                first.side().label(),
                Phrases.count(first.count(), role.toString()),
                second.side().label(),
                second.count(),
                one.options(),
                other.options());
    }

    BadInputException unknownHeadings() {
        if (table.columns().count() < 2) {
            return table.fault("it has only one column, so it does not say who sits what. %s", PLAIN_LAYOUT);
        }
        return table.fault(
                "neither the headings nor the data tell which of (%s) are the student and the exam. Name them, by heading"
                        + " or number, with --student-column and --exam-column.",
                table.choices());
    }

    /** The best reading that nothing speaks against, among those of all columns, whatever their headings. */
    private Optional<String> likeliest() {
        if (table.sample().size() < Flaws.FEW_ROWS) {
            return Optional.empty();
        }
        return Reading.allOf(table, options, Candidates::all).stream()
                .filter(reading -> reading.sides().allMatch(side -> side.doubt().isEmpty()))
                .sorted(Comparator.comparingInt(Reading::rank)
                        .thenComparingInt(reading -> reading.students().count())
                        .reversed())
                .filter(reading -> new Flaws(table, reading).hasNone(Flaw.Weight.UNLIKELY))
                .findFirst()
                .map(reading -> "It is likelier with %s, which gives %s and %s. For that, give %s."
                        .formatted(
                                reading,
                                Phrases.count(reading.exams().count(), "exam"),
                                Phrases.count(reading.students().count(), "student"),
                                reading.options()));
    }
}
