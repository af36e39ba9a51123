package org.fuzzyconstruction.exam.output;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.fuzzyconstruction.exam.check.Closeness;
import org.fuzzyconstruction.exam.check.Evaluation;
import org.fuzzyconstruction.exam.solver.Outcome;
import org.fuzzyconstruction.exam.term.DayLimit;
import org.fuzzyconstruction.exam.term.Schedule;
import org.fuzzyconstruction.exam.term.Term;

/** One page that needs no network. The template escapes all text, and its script writes only text nodes. */
final class HtmlReport {
    private static final int WORST_OFF = 10;
    private final Outcome outcome;
    private final List<String> warnings;
    private final Evaluation evaluation;
    private final Schedule schedule;
    private final Term term;
    private final RoomLists roomLists;
    private final Map<String, Integer> examsByCode = new HashMap<>();

    HtmlReport(Outcome outcome, List<String> warnings, RoomLists roomLists) {
        this.warnings = warnings;
        this.outcome = outcome;
        this.roomLists = roomLists;
        evaluation = outcome.evaluation();
        schedule = evaluation.schedule();
        term = schedule.term();
        term.exams().forEach(exam -> examsByCode.put(exam.code(), examsByCode.size()));
    }

    void write(String made, OutputStream out) throws IOException {
        var model = new HashMap<String, Object>();
        model.put("made", made);
        putFigures(model);
        putNotices(model);
        model.put("days", new CalendarGrid(schedule).days());
        model.put(
                "spread",
                Closeness.all(term).stream()
                        .map(kind -> Map.of("label", kind.label(), "students", evaluation.studentsAt(kind)))
                        .toList());
        model.put("drawbacks", drawbacks());
        model.put("worstOff", worstOff());
        model.put(
                "crowdedDays",
                evaluation.crowdedDays().stream()
                        .map(day -> Map.of(
                                "id",
                                day.student(),
                                "exams",
                                sittings(day.exams().stream().mapToInt(Integer::intValue))))
                        .toList());
        model.put("board", new NoticeBoard(schedule, roomLists).model());
        model.put(
                "data",
                new ReportData(evaluation, roomLists).json(outcome.revision().map(RevisionView::new)));
        Pages.write("report.ftlh", model, out);
    }

    private void putFigures(Map<String, Object> model) {
        var seats = term.periods().stream().mapToLong(term::seatsIn).summaryStatistics();
        model.put("examCount", term.exams().size());
        model.put("studentCount", term.students().size());
        model.put("periodCount", term.periods().size());
        model.put("fewestSeats", seats.getMin());
        model.put("mostSeats", seats.getMax());
        model.put(
                "splitExams",
                schedule.shares().stream().filter(shares -> shares.size() > 1).count());
        model.put("clashes", evaluation.clashes());
        model.put("crowdedStudents", evaluation.crowdedStudents().size());
        model.put("points", evaluation.penalty());
        model.put("pointsPerStudent", evaluation.cost());
        model.put(
                "hasExtraTime",
                term.exams().stream().anyMatch(exam -> !exam.extraTimes().isEmpty()));
    }

    /** What the office must read before it publishes. */
    private void putNotices(Map<String, Object> model) {
        model.put("isComplete", evaluation.isFeasible());
        model.put("wasInterrupted", outcome.wasInterrupted());
        model.put("warnings", warnings);
        model.put("violations", evaluation.violations());
        model.put("reasons", outcome.reasons());
        model.put(
                "dayLimits",
                term.rules().dayLimits().stream().map(DayLimit::phrase).toList());
        outcome.revision().ifPresent(revision -> model.put("revision", new RevisionView(revision).model()));
        model.put(
                "arrangements",
                evaluation.specialArrangements().stream()
                        .map(one -> Map.of(
                                "student",
                                one.student(),
                                "exams",
                                one.exams(),
                                "when",
                                when(indexOf(one.exams().get(0)))))
                        .toList());
    }

    private List<Map<String, Object>> drawbacks() {
        return evaluation.penaltyParts().stream()
                .map(part -> Map.<String, Object>of("label", part.drawback(), "points", evaluation.penalty(part)))
                .toList();
    }

    private List<Map<String, Object>> worstOff() {
        return IntStream.range(0, term.students().size())
                .filter(student -> evaluation.penaltyOf(student) > 0)
                .boxed()
                .sorted(Comparator.comparingLong(student -> -evaluation.penaltyOf(student)))
                .limit(WORST_OFF)
                .map(student -> Map.<String, Object>of(
                        "id", term.students().get(student).id(),
                        "points", evaluation.penaltyOf(student),
                        "exams",
                                sittings(Arrays.stream(
                                        term.students().get(student).exams()))))
                .toList();
    }

    private List<Map<String, String>> sittings(IntStream exams) {
        return Arrays.stream(schedule.inOrderOfTime(exams))
                .mapToObj(exam -> Map.of("code", term.exams().get(exam).code(), "when", when(exam)))
                .toList();
    }

    private int indexOf(String code) {
        return requireNonNull(examsByCode.get(code));
    }

    private String when(int exam) {
        return Times.whenText(schedule.periodOf(exam));
    }
}
