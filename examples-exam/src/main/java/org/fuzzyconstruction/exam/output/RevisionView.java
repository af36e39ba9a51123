package org.fuzzyconstruction.exam.output;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fuzzyconstruction.exam.check.Revision;
import org.fuzzyconstruction.exam.check.StudentChange;
import org.fuzzyconstruction.exam.term.CodeOrder;
import org.fuzzyconstruction.exam.term.Exam;
import org.fuzzyconstruction.exam.term.Notice;
import org.fuzzyconstruction.exam.term.Period;
import org.fuzzyconstruction.exam.term.Schedule;
import org.fuzzyconstruction.exam.term.Term;

/** What the report says of a revision: the exams with their students to tell, and the slips and door lists to print again. */
final class RevisionView {
    private final Revision revision;
    private final Schedule schedule;
    private final Term term;

    /** One room at one sitting. The term may no longer have either. */
    private record Door(Period period, String room) {}

    RevisionView(Revision revision) {
        this.revision = revision;
        schedule = revision.publication().schedule();
        term = schedule.term();
    }

    Map<String, Object> model() {
        var inUse = doorsInUse();
        return Map.of(
                "exams", exams(),
                "studentCount", revision.studentsToTell(),
                "doorCount", doors().size(),
                "emptiedDoors",
                        changedDoors()
                                .filter(door -> !inUse.containsKey(door))
                                .map(door -> door.room + ", " + Times.whenText(door.period))
                                .toList(),
                "hasPublishedRows", revision.hasPublishedRows());
    }

    private List<Map<String, Object>> exams() {
        var titles = term.exams().stream().collect(Collectors.toMap(Exam::code, Exam::title));
        var told = revision.told().stream()
                .collect(Collectors.groupingBy(change -> change.latest().exam()));
        var exams = new TreeMap<String, Map<String, Object>>(Comparator.comparing(CodeOrder::keyOf));
        told.keySet().forEach(code -> exams.put(code, new HashMap<>()));
        revision.exams()
                .changes()
                .forEach(change ->
                        exams.put(change.code(), places(change.from(), place(change.to()), change.isByHand())));
        revision.exams()
                .withdrawn()
                .forEach((code, notice) ->
                        exams.put(code, places(Optional.of(notice), Map.of("when", "Withdrawn", "rooms", ""), false)));
        exams.forEach((code, exam) -> {
            var own = told.getOrDefault(code, List.of());
            exam.putAll(Map.of(
                    "code", code,
                    "title", titles.getOrDefault(code, ""),
                    "isWithdrawn", !titles.containsKey(code),
                    "studentCount", own.size(),
                    "students",
                            own.stream()
                                    .collect(Collectors.groupingBy(
                                            change -> change.kind().toString(),
                                            TreeMap::new,
                                            Collectors.mapping(
                                                    change -> change.latest().student(), Collectors.toList())))));
        });
        return List.copyOf(exams.values());
    }

    private static Map<String, Object> places(Optional<Notice> from, Map<String, String> to, boolean isByHand) {
        return new HashMap<>(Map.of("from", place(from), "to", to, "isByHand", isByHand));
    }

    private static Map<String, String> place(Optional<Notice> notice) {
        return Map.of(
                "when",
                Times.whenText(notice.map(Notice::period)),
                "rooms",
                notice.map(Notice::roomsText).orElse(""));
    }

    /** For each student to tell, the id, the name, and a remark on each exam that changed. */
    List<List<Object>> changes() {
        return revision.told().stream()
                .collect(Collectors.groupingBy(
                        change -> change.latest().student(), LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(own -> List.<Object>of(
                        own.get(0).latest().student(),
                        own.get(0).latest().name(),
                        own.stream().map(RevisionView::remark).toList()))
                .toList();
    }

    private static String remark(StudentChange change) {
        return change.latest().exam() + ": "
                + switch (change.kind()) {
                    case UNCONFIRMED -> "check it again";
                    case UNPLACED -> "no time yet";
                    default -> change.kind();
                };
    }

    /** The period and the room of each list that a changed row has entered or left, and that is still needed. */
    List<List<Integer>> doors() {
        var inUse = doorsInUse();
        return changedDoors()
                .flatMap(door -> Stream.ofNullable(inUse.get(door)))
                .toList();
    }

    private Stream<Door> changedDoors() {
        return revision.told().stream()
                .flatMap(change -> Stream.concat(
                        change.before().filter(row -> revision.hasPublishedRows()).stream(), change.now().stream()))
                .filter(row -> !row.room().isEmpty())
                .flatMap(row -> row.period().map(period -> new Door(period, row.room())).stream())
                .distinct()
                .map(door -> new Door(
                        term.periods().stream()
                                .filter(door.period::isAt)
                                .findFirst()
                                .orElse(door.period),
                        door.room))
                .distinct();
    }

    private Map<Door, List<Integer>> doorsInUse() {
        var doors = new HashMap<Door, List<Integer>>();
        for (int exam = 0; exam < term.exams().size(); exam++) {
            for (var share : schedule.sharesOf(exam)) {
                schedule.periodOf(exam)
                        .ifPresent(period -> doors.put(
                                new Door(period, schedule.roomOf(share).name()),
                                List.of(period.index(), share.room())));
            }
        }
        return doors;
    }
}
