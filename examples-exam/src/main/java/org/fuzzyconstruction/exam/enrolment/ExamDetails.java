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
import org.fuzzyconstruction.exam.table.Row;
import org.fuzzyconstruction.exam.term.Exam;
import org.fuzzyconstruction.exam.term.Phrases;

/** The titles and lengths that an enrolment table gives beside its exams. */
final class ExamDetails {
    private final HeadedTable table;
    private final Optional<Integer> title;
    private final Optional<Lengths> lengths;

    private final Set<String> ofSeveralLengths = new LinkedHashSet<>();

    ExamDetails(HeadedTable table, Reading reading, EnrolmentOptions options) {
        this.table = table;
        var unused = table.columns()
                .filter(column -> reading.exams().side().isSingle() && !reading.uses(column))
                .boxed()
                .toList();
        title = options.find(Heading.TITLE, table, unused).stream()
                .findFirst()
                .or(() -> unused.stream()
                        .filter(column -> !options.names(Heading.TITLE)
                                && (Heading.EXAM.names(table.heading(column))
                                        || Heading.TITLE.names(table.heading(column)))
                                && Candidates.isWordy(table.values(column))
                                && table.values(column).distinct().size()
                                        == reading.exams().count()
                                && reading.exams().hasOneValueIn(column))
                        .findFirst());
        lengths = options.find(Heading.MINUTES, table, unused).stream()
                .findFirst()
                .map(column -> new Lengths(table, column))
                .or(() -> options.names(Heading.MINUTES)
                        ? Optional.empty()
                        : Lengths.infer(
                                table,
                                unused.stream()
                                        .filter(column -> reading.exams().hasOneValueIn(column))
                                        .toList(),
                                "enrolments.minutes"));
        table.columnsHeaded(Heading.MINUTES).stream()
                .filter(column -> lengths.isEmpty() && !reading.uses(column) && !options.names(Heading.MINUTES))
                .forEach(column -> table.warn(
                        "%s was not used. Put the lengths into a table of exams".formatted(table.label(column))));
    }

    /** The columns in use, by their meaning. */
    Map<Heading, HeadedTable.Use> uses() {
        var uses = new EnumMap<Heading, HeadedTable.Use>(Heading.class);
        title.ifPresent(column -> uses.put(Heading.TITLE, table.use(List.of(column))));
        lengths.ifPresent(it -> uses.put(Heading.MINUTES, table.use(List.of(it.column()))));
        return uses;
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
