package org.fuzzyconstruction.exam.input;

import static java.util.stream.Collectors.toSet;

import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fuzzyconstruction.exam.column.Codes;
import org.fuzzyconstruction.exam.table.Row;
import org.fuzzyconstruction.exam.term.BadInputException;
import org.fuzzyconstruction.exam.term.Period;
import org.fuzzyconstruction.exam.term.Phrases;

/** Finds the periods that a cell names: by label, by date and time, or a whole day by its date. */
final class PeriodNames {
    private static final List<Pattern> SEPARATORS = Stream.of("\\s*[;|\\n]\\s*", "\\s*[;|,\\n]\\s*", "[\\s;|,]+")
            .map(Pattern::compile)
            .toList();

    private final List<Period> periods;
    private final Codes labels;
    private final Dates dates;

    PeriodNames(List<Period> periods, Dates dates) {
        this.periods = periods;
        this.dates = dates;
        labels = new Codes(periods.stream().map(Period::label).toList());
    }

    /** The indices of all periods in a list. */
    Set<Integer> list(String cell, Row row) {
        if (cell.isEmpty()) {
            return Set.of();
        }
        // Matched loosely, "1 2" would be period 12.
        var words = List.of(cell.split("[\\s;|,]+"));
        if (!labels.hasExactly(cell) && words.size() > 1 && words.stream().allMatch(labels::hasExactly)) {
            return words.stream().flatMap(word -> labels.find(word).stream()).collect(toSet());
        }
        var whole = find(cell, row);
        if (!whole.isEmpty()) {
            return Set.copyOf(whole);
        }
        for (var separator : SEPARATORS) {
            var found = separator
                    .splitAsStream(cell)
                    .filter(name -> !name.isEmpty())
                    .map(name -> find(name, row))
                    .toList();
            if (!found.isEmpty() && found.stream().noneMatch(List::isEmpty)) {
                return found.stream().flatMap(List::stream).collect(toSet());
            }
        }
        throw unknown(cell, row);
    }

    boolean hasLabel(String label) {
        return labels.find(label).isPresent();
    }

    int one(String cell, Row row) {
        var found = find(cell, row);
        if (found.size() != 1) {
            throw unknown(cell, row);
        }
        return found.get(0);
    }

    private List<Integer> find(String name, Row row) {
        return labels.find(name)
                .filter(index -> labels.hasExactly(name) || !name.matches(".*\\d \\d.*"))
                .map(List::of)
                .or(() -> dates.parse(name, row)
                        .map(date -> on(date, Dates.timePart(name)))
                        .filter(found -> !found.isEmpty()))
                .or(() -> byNumber(name))
                .orElseGet(() -> byDayOrSession(name));
    }

    /** From 1 in order of time, where no label could be taken for such a number. */
    private Optional<List<Integer>> byNumber(String name) {
        return Optional.of(name)
                .filter(text -> text.matches("[1-9]\\d{0,3}") && Integer.parseInt(text) <= periods.size())
                .filter(text ->
                        periods.stream().noneMatch(period -> period.label().matches("\\d+")))
                .map(text -> List.of(Integer.parseInt(text) - 1));
    }

    /** "AM" names every period labelled like "2027-05-10 AM", and "Monday" all that day's. */
    private List<Integer> byDayOrSession(String name) {
        String lower = name.toLowerCase(Locale.ROOT);
        return periods.stream()
                .filter(period -> {
                    String label = period.label().toLowerCase(Locale.ROOT);
                    return !lower.matches("\\d+") && (label.startsWith(lower + " ") || label.endsWith(" " + lower));
                })
                .map(Period::index)
                .toList();
    }

    private List<Integer> on(LocalDate date, String time) {
        return periods.stream()
                .filter(period -> period.dateText().equals(date.toString()))
                .filter(period -> time.isEmpty()
                        || Quantities.time(time).map(LocalTime::toString).equals(Optional.of(period.timeText())))
                .map(Period::index)
                .toList();
    }

    private BadInputException unknown(String cell, Row row) {
        return row.fault(
                "the period (%s) is unknown. The periods are %s.",
                cell, Phrases.some(periods.stream().map(Period::label).toList(), 8));
    }
}
