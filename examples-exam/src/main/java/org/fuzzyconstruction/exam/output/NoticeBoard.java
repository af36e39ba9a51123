package org.fuzzyconstruction.exam.output;

import static java.util.stream.Collectors.groupingBy;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.fuzzyconstruction.exam.term.Period;
import org.fuzzyconstruction.exam.term.Schedule;
import org.fuzzyconstruction.exam.term.Term;

/** The timetable for everyone to see, day by day. Nothing about a student enters it: no count, and no extra time. */
final class NoticeBoard {
    private final Schedule schedule;
    private final Term term;
    private final RoomLists roomLists;

    NoticeBoard(Schedule schedule, RoomLists roomLists) {
        this.schedule = schedule;
        this.roomLists = roomLists;
        term = schedule.term();
    }

    void write(String made, OutputStream out) throws IOException {
        Pages.write("public.ftlh", Map.of("board", model(), "made", made), out);
    }

    Map<String, Object> model() {
        return Map.of(
                "name", term.name(),
                "days", days(),
                "unplaced", schedule.unplacedCodes(),
                "hasDates", term.hasDates(),
                "hasDays", term.hasDays(),
                "hasTitles",
                        term.exams().stream().anyMatch(exam -> !exam.title().isEmpty()),
                "hasLengths", term.exams().stream().anyMatch(exam -> exam.minutes() > 0),
                "hasRooms", !term.rooms().isEmpty(),
                "hasSplitExams", schedule.shares().stream().anyMatch(shares -> shares.size() > 1));
    }

    private List<Map<String, Object>> days() {
        var examsByPeriod = schedule.examsByPeriod();
        var byDay = term.periods().stream()
                .filter(period -> !examsByPeriod.get(period.index()).isEmpty())
                .collect(groupingBy(Period::day, TreeMap::new, Collectors.toList()));
        return byDay.values().stream()
                .map(periods -> Map.<String, Object>of(
                        "name", Times.dayText(periods.get(0)),
                        "periods",
                                periods.stream()
                                        .map(period -> rows(period, examsByPeriod.get(period.index())))
                                        .toList()))
                .toList();
    }

    private List<Map<String, Object>> rows(Period period, List<Integer> exams) {
        return exams.stream()
                .sorted(Comparator.comparing(exam -> term.exams().get(exam).code()))
                .map(exam -> row(period, exam))
                .toList();
    }

    private Map<String, Object> row(Period period, int index) {
        var exam = term.exams().get(index);
        return Map.of(
                "start", term.hasDates() ? period.timeText() : period.label(),
                "end", Times.endText(period, exam.minutes()),
                "length", Times.lengthText(exam.minutes()),
                "code", exam.code(),
                "title", exam.title(),
                "rooms", exam.needsRoom() ? roomLists.addressesOf(index) : List.of("No room needed"));
    }
}
