package org.fuzzyconstruction.exam.input;

import java.time.LocalDateTime;
import java.time.format.DateTimeParseException;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.fuzzyconstruction.exam.column.Codes;
import org.fuzzyconstruction.exam.column.Heading;
import org.fuzzyconstruction.exam.table.Row;
import org.fuzzyconstruction.exam.term.BadInputException;
import org.fuzzyconstruction.exam.term.Period;
import org.fuzzyconstruction.exam.term.Phrases;
import org.fuzzyconstruction.exam.term.Term;

/** For a timetable whose rows say what was published: whichever cell differs from that has been edited, and counts. */
final class EditsCount implements RowPeriods {
    /** As {@link Period#toString} writes it. */
    private static final Pattern PUBLISHED =
            Pattern.compile("period (.+?)(?: \\((\\S+-\\d\\d-\\d\\d) (\\d\\d:[\\d:.]+)\\))?");

    private final Term term;
    private final Columns columns;
    private final WrittenTimes times;
    private final PeriodNames names;

    /** The labels that the editor saw. The term's periods may have been renumbered since. */
    private final Map<String, Period> ownLabels = new HashMap<>();

    EditsCount(Term term, Columns columns, WrittenTimes times, PeriodNames names) {
        this.term = term;
        this.columns = columns;
        this.times = times;
        this.names = names;
        columns.table()
                .sample()
                .forEach(row -> published(row).ifPresent(period -> ownLabels.put(period.label(), period)));
    }

    @Override
    public Placing of(Row row) {
        var published = published(row);
        String label = RowPeriods.label(columns, row);
        boolean isLabelEdited = columns.has(Heading.PERIOD)
                && !Codes.loosely(label)
                        .equals(Codes.loosely(published.map(Period::label).orElse("")));
        var byLabel = isLabelEdited ? labelled(label, row) : published;
        if (!term.hasDates()
                || !columns.has(Heading.DATE)
                || !times.hasStart(row)
                || times.required(row).equals(published.map(Period::start))) {
            return new Placing(byLabel, published);
        }
        var byTime = times.of(row).map(start -> at(start, row));
        if (!isLabelEdited || byLabel.isEmpty()) {
            return new Placing(byTime, published);
        }
        if (byTime.isPresent()
                && !Objects.equals(byTime.get().start(), byLabel.get().start())) {
            throw row.fault(
                    "the period was edited to %s, but the date and start to %s. Make them agree, or empty the period.",
                    byLabel.get(), byTime.get());
        }
        return new Placing(byLabel, published);
    }

    private Optional<Period> labelled(String label, Row row) {
        return Optional.of(label)
                .filter(text -> !text.isEmpty())
                .map(text -> Optional.ofNullable(ownLabels.get(text))
                        .orElseGet(() -> term.periods().get(names.one(text, row))));
    }

    private Period at(LocalDateTime start, Row row) {
        var ofDay = term.periods().stream()
                .filter(period -> period.dateText().equals(start.toLocalDate().toString()))
                .toList();
        return ofDay.stream()
                .filter(period -> start.equals(period.start()))
                .findFirst()
                .orElseThrow(() -> row.fault(
                        "no period starts at %s. %s, or add a period.",
                        Period.written("", start),
                        ofDay.isEmpty()
                                ? "Choose another day"
                                : "Choose one of "
                                        + Phrases.some(
                                                ofDay.stream()
                                                        .map(Period::timeText)
                                                        .toList(),
                                                10)));
    }

    private Optional<Period> published(Row row) {
        String text = columns.text(Heading.PUBLISHED, row);
        var match = PUBLISHED.matcher(text);
        if (!text.isEmpty() && !match.matches()) {
            throw damaged(row);
        }
        try {
            return text.isEmpty()
                    ? Optional.empty()
                    : Optional.of(Period.written(
                            match.group(1),
                            match.group(2) == null
                                    ? null
                                    : LocalDateTime.parse(match.group(2) + "T" + match.group(3))));
        } catch (DateTimeParseException e) {
            throw damaged(row);
        }
    }

    private BadInputException damaged(Row row) {
        return row.fault(
                "(%s) under \"published\" is not as it was written. Restore it, or give --column timetable.published=none.",
                columns.text(Heading.PUBLISHED, row));
    }
}
