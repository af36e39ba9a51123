package org.fuzzyconstruction.exam.input;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fuzzyconstruction.exam.column.Heading;
import org.fuzzyconstruction.exam.column.Vocabulary;
import org.fuzzyconstruction.exam.table.Row;
import org.fuzzyconstruction.exam.term.Period;

/** Periods given by a day and a session, such as "Monday, AM" or "Day 2, 14:00", which make no date and time. */
final class DaysAndSessions {
    private static final Pattern NUMBERED_DAY = Pattern.compile("(?:\\p{L}+ ?)?(\\d{1,3})");
    private static final int WEEK = 7;
    private static final Map<String, Integer> WEEKDAYS = weekdays();

    private final Columns columns;
    private final Dates dates;

    private record Entry(long day, String label, int minutes, int penalty, Optional<LocalTime> time) {}

    DaysAndSessions(Columns columns, Dates dates) {
        this.columns = columns;
        this.dates = dates;
    }

    static boolean isDay(String text) {
        return WEEKDAYS.containsKey(Vocabulary.plain(text))
                || (NUMBERED_DAY.matcher(text).matches() && !Dates.isMonth(text.replaceAll("[\\d ]", "")));
    }

    /** English names count before those of other languages. */
    private static Map<String, Integer> weekdays() {
        var weekdays = new HashMap<>(Map.of("tues", 2, "weds", 3, "thur", 4, "thurs", 4));
        for (String language :
                List.of("en", "es", "fr", "de", "pt", "it", "nl", "tr", "pl", "ru", "zh", "ja", "ar", "id")) {
            for (var day : DayOfWeek.values()) {
                Stream.of(TextStyle.FULL, TextStyle.SHORT)
                        .map(style -> Vocabulary.plain(day.getDisplayName(style, Locale.forLanguageTag(language))))
                        .forEach(name -> weekdays.putIfAbsent(name, day.getValue()));
            }
        }
        return weekdays;
    }

    /** Within a day, sessions go by their times if they have any, and otherwise stay as they are listed. */
    List<Period> read(Collection<Row> rows, Function<Row, String> timeText, ToIntFunction<Row> minutes) {
        var entries = new ArrayList<Entry>();
        long latest = 0;
        for (var row : rows) {
            String dayText = columns.name(Heading.DATE, row);
            String session = columns.has(Heading.PERIOD) ? columns.name(Heading.PERIOD, row) : timeText.apply(row);
            if (session.isEmpty() && !isDay(dayText)) {
                throw row.fault(
                        "the period has no start. Add a column named start, or name it with %s.",
                        columns.option(Heading.START));
            }
            latest = day(dayText, latest, row);
            boolean isLaterWeek = WEEKDAYS.containsKey(Vocabulary.plain(dayText)) && latest > WEEK;
            String label = (dayText.matches("\\d+") ? "Day " : "")
                    + dayText
                    + (isLaterWeek ? " (week %d)".formatted((latest - 1) / WEEK + 1) : "")
                    + (session.isEmpty() ? "" : " " + session);
            if (entries.stream().anyMatch(entry -> entry.label.equals(label))) {
                throw row.fault("the period (%s) is listed twice. Keep one row, or give dates.", label);
            }
            String time = timeText.apply(row);
            entries.add(new Entry(
                    latest,
                    row.name(label),
                    minutes.applyAsInt(row),
                    columns.penalty(row),
                    Quantities.time(Quantities.startOf(time))));
        }
        boolean areTimed = entries.stream().allMatch(entry -> entry.time.isPresent());
        entries.sort(Comparator.comparingLong(Entry::day)
                .thenComparing(entry -> areTimed ? entry.time.orElseThrow() : LocalTime.MIN));
        long first = entries.get(0).day;
        columns.table()
                .note("the periods have days but no dates and times, and run from (%s) to (%s)"
                        .formatted(entries.get(0).label, entries.get(entries.size() - 1).label));
        return IntStream.range(0, entries.size())
                .mapToObj(index -> Period.onDay(
                                index,
                                entries.get(index).label,
                                (int) (entries.get(index).day - first + 1),
                                entries.get(index).minutes)
                        .penalised(entries.get(index).penalty))
                .toList();
    }

    /** A weekday that comes before the last one starts a new week. */
    private long day(String text, long latest, Row row) {
        Integer weekday = WEEKDAYS.get(Vocabulary.plain(text));
        if (weekday != null) {
            return latest == 0 ? weekday : latest + Math.floorMod(weekday - latest, WEEK);
        }
        var number = NUMBERED_DAY.matcher(text);
        if (isDay(text) && number.matches()) {
            return Integer.parseInt(number.group(1));
        }
        return dates.parse(text, row)
                .map(LocalDate::toEpochDay)
                .orElseThrow(() ->
                        row.fault("the date (%s) cannot be read. Write it like 2027-05-10, Monday or Day 1.", text));
    }
}
