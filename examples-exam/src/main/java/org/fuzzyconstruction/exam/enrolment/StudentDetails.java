package org.fuzzyconstruction.exam.enrolment;

import static java.util.stream.Collectors.joining;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.fuzzyconstruction.exam.column.HeadedTable;
import org.fuzzyconstruction.exam.column.Heading;
import org.fuzzyconstruction.exam.column.Values;
import org.fuzzyconstruction.exam.column.Vocabulary;
import org.fuzzyconstruction.exam.table.Row;
import org.fuzzyconstruction.exam.term.ExtraTime;
import org.fuzzyconstruction.exam.term.Limit;

/** The names and the extra time that a table gives beside its students. */
final class StudentDetails {
    /** A smaller bare number is a tick or a factor. */
    private static final int FEWEST_EXTRA_MINUTES = 5;

    private static final int MINUTES_AN_HOUR = 60;

    private final HeadedTable table;
    private final List<Integer> name;
    private final Optional<Integer> extraTime;
    private final boolean isInPercent;
    private final boolean isPerHour;

    /** @param isOwn whether a column may hold something of the student's own, as a bare "name" must */
    StudentDetails(HeadedTable table, List<Integer> spare, Predicate<Integer> isOwn, EnrolmentOptions options) {
        this.table = table;
        name = nameColumns(spare, isOwn, options);
        extraTime = options.find(Heading.EXTRA_TIME, table, spare).stream().findFirst();
        isInPercent = extraTime
                .map(table::heading)
                .filter(heading -> heading.contains("%") || Vocabulary.listsPartOf("percent.usual", heading))
                .isPresent();
        isPerHour = extraTime
                .map(table::heading)
                .filter(heading -> Vocabulary.listsPartOf("hourly.usual", heading) || heading.matches("(?i).*/ ?h.*"))
                .isPresent();
        var cells = extraTime.map(column -> table.values(column).distinct()).orElse(Set.of());
        if (!isInPercent && cells.stream().anyMatch(cell -> cell.endsWith("%"))) {
            cells.stream()
                    .filter(cell -> cell.matches("[1-9]\\d*"))
                    .findFirst()
                    .ifPresent(bare -> table.warn(
                            "the extra time (%1$s) was taken as minutes, though others are percentages. Write %1$s%% or %1$s min"
                                    .formatted(bare)));
        }
    }

    private List<Integer> nameColumns(List<Integer> spare, Predicate<Integer> isOwn, EnrolmentOptions options) {
        var whole = options.find(Heading.NAME, table, spare);
        if (!whole.isEmpty() || options.names(Heading.NAME)) {
            return whole;
        }
        var bare = spare.stream()
                .filter(column -> Heading.NAME.names(table.heading(column)))
                .filter(isOwn)
                .limit(1);
        // Beside a surname, a bare "name" is the first name, and the other way round.
        var first = options.find(Heading.FIRST_NAME, table, spare);
        var last = options.find(Heading.SURNAME, table, spare);
        return Stream.of(
                        first.stream(),
                        first.isEmpty() || last.isEmpty() ? bare : Stream.<Integer>empty(),
                        last.stream())
                .flatMap(columns -> columns)
                .toList();
    }

    /** The columns in use, by their meaning. */
    Map<Heading, HeadedTable.Use> uses() {
        var uses = new EnumMap<Heading, HeadedTable.Use>(Heading.class);
        if (!name.isEmpty()) {
            uses.put(
                    Heading.NAME,
                    new HeadedTable.Use(
                            name,
                            table.labels(name, " + "),
                            Values.of(table.sample().stream().map(this::name))));
        }
        extraTime.ifPresent(column -> uses.put(Heading.EXTRA_TIME, table.use(List.of(column))));
        return uses;
    }

    /** Empty where there is none. A name is only shown, so no fault in it stops a timetable. */
    String name(Row row) {
        return name.isEmpty()
                ? ""
                : name.stream()
                        .map(row::cell)
                        .filter(part ->
                                !part.isEmpty() && !part.startsWith("#") && part.length() <= Limit.NAME_LENGTH.most())
                        .collect(joining(" "))
                        .replace('\n', ' ');
    }

    Optional<ExtraTime> extraTime(Row row) {
        return extraTime
                .map(column -> table.cell(row, column))
                .filter(text -> !text.isEmpty() && !Values.isPlaceholder(text) && !text.matches("(?i)no?|false"))
                .map(text -> ExtraTime.parse(isInPercent && text.matches("[\\d.,]+") ? text + "%" : text)
                        .filter(extra -> extra.amount() == 0
                                || extra.amount() >= FEWEST_EXTRA_MINUTES
                                || !text.matches("[\\d.,]+"))
                        .orElseThrow(() -> row.fault("the extra time (%s) is not like 25%% or 30 minutes.", text)))
                .filter(extra -> extra.amount() > 0)
                .map(extra -> isPerHour && !extra.isPercentage()
                        ? new ExtraTime((int) Math.ceil(100.0 * extra.amount() / MINUTES_AN_HOUR), true)
                        : extra);
    }
}
