package org.fuzzyconstruction.exam.enrolment;

import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.fuzzyconstruction.exam.column.HeadedTable;
import org.fuzzyconstruction.exam.column.Heading;
import org.fuzzyconstruction.exam.column.Lengths;
import org.fuzzyconstruction.exam.column.Values;
import org.fuzzyconstruction.exam.table.Row;
import org.fuzzyconstruction.exam.term.Exam;
import org.fuzzyconstruction.exam.term.ExtraTime;
import org.fuzzyconstruction.exam.term.Phrases;

/** The titles, lengths and extra time that an enrolment table gives beside its exams. */
final class ExamDetails {
    private final HeadedTable table;
    private final Optional<Integer> title;
    private final Optional<Lengths> lengths;
    private final Optional<Integer> extraTime;
    private final Set<String> ofSeveralLengths = new LinkedHashSet<>();

    ExamDetails(HeadedTable table, Reading reading, EnrolmentOptions options) {
        this.table = table;
        var unused = table.columns()
                .filter(column -> reading.exams().side().isSingle() && !reading.uses(column))
                .boxed()
                .toList();
        extraTime = find(
                Heading.EXTRA_TIME,
                table.columns().filter(column -> !reading.uses(column)).boxed().toList(),
                options);
        title = find(Heading.TITLE, unused, options)
                .or(() -> unused.stream()
                        .filter(column -> !options.columns().containsKey(Heading.TITLE)
                                && (Heading.EXAM.names(table.heading(column))
                                        || Heading.TITLE.names(table.heading(column)))
                                && Candidates.isWordy(table.values(column))
                                && table.values(column).distinct().size()
                                        == reading.exams().count()
                                && reading.exams().hasOneValueIn(column))
                        .findFirst());
        lengths = find(Heading.MINUTES, unused, options)
                .map(column -> new Lengths(table, column))
                .or(() -> options.columns().containsKey(Heading.MINUTES)
                        ? Optional.empty()
                        : Lengths.infer(
                                table,
                                unused.stream()
                                        .filter(column -> reading.exams().hasOneValueIn(column))
                                        .toList(),
                                "enrolments.minutes"));
        table.columnsHeaded(Heading.MINUTES).stream()
                .filter(column -> lengths.isEmpty()
                        && !reading.uses(column)
                        && !options.columns().containsKey(Heading.MINUTES))
                .forEach(column -> table.warn(
                        "%s was not used. Put the lengths into a table of exams".formatted(table.label(column))));
    }

    private Optional<Integer> find(Heading heading, List<Integer> unused, EnrolmentOptions options) {
        String given = options.columns().get(heading);
        if (given == null) {
            return unused.stream()
                    .filter(column -> heading.rank(table.heading(column)) >= Heading.USUAL)
                    .findFirst();
        }
        return given.equals("none")
                ? Optional.empty()
                : Optional.of(table.select(given, "--column enrolments." + heading)
                        .columns()
                        .get(0));
    }

    /** The columns in use, by their meaning. */
    Map<Heading, Integer> columns() {
        var columns = new EnumMap<Heading, Integer>(Heading.class);
        title.ifPresent(column -> columns.put(Heading.TITLE, column));
        lengths.ifPresent(it -> columns.put(Heading.MINUTES, it.column()));
        extraTime.ifPresent(column -> columns.put(Heading.EXTRA_TIME, column));
        return columns;
    }

    /** For the enrolments of the row. */
    Optional<ExtraTime> extraTime(Row row) {
        return extraTime
                .map(column -> table.cell(row, column))
                .filter(text -> !text.isEmpty() && !Values.isPlaceholder(text) && !text.matches("(?i)no|none|false"))
                .map(text -> ExtraTime.parse(text)
                        .orElseThrow(() -> row.fault("the extra time (%s) is not like 25%% or 30 minutes.", text)))
                .filter(extra -> extra.amount() > 0);
    }

    /** An exam keeps its first title and its longest length. */
    Exam add(Exam exam, Row row) {
        int minutes = lengths.isPresent() ? lengths.get().minutes(row) : 0;
        if (minutes > 0 && exam.minutes() > 0 && minutes != exam.minutes()) {
            ofSeveralLengths.add(exam.code());
        }
        String newTitle =
                exam.title().isEmpty() && title.isPresent() ? row.name(table.cell(row, title.get())) : exam.title();
        return minutes > exam.minutes() || !newTitle.equals(exam.title())
                ? exam.described(newTitle, Math.max(minutes, exam.minutes()))
                : exam;
    }

    void warn() {
        if (!ofSeveralLengths.isEmpty()) {
            table.warn(
                    "these exams have several lengths, and the longest was used: " + Phrases.some(ofSeveralLengths, 5));
        }
    }
}
