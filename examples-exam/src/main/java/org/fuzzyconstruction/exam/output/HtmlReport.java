package org.fuzzyconstruction.exam.output;


import com.fasterxml.jackson.databind.ObjectMapper;
import freemarker.template.Configuration;
import freemarker.template.TemplateException;
import freemarker.template.TemplateExceptionHandler;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.fuzzyconstruction.exam.check.Closeness;
import org.fuzzyconstruction.exam.check.Evaluation;
import org.fuzzyconstruction.exam.solver.Outcome;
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

    HtmlReport(Outcome outcome, List<String> warnings, RoomLists roomLists) {
        this.warnings = warnings;
        this.outcome = outcome;
        this.roomLists = roomLists;
        evaluation = outcome.evaluation();
        schedule = evaluation.schedule();
        term = schedule.term();
    }

    void write(OutputStream out) throws IOException {
        var templates = new Configuration(Configuration.VERSION_2_3_34);
        templates.setClassForTemplateLoading(HtmlReport.class, "");
        templates.setDefaultEncoding("UTF-8");
        templates.setLocale(Locale.ENGLISH);
        templates.setTemplateExceptionHandler(TemplateExceptionHandler.RETHROW_HANDLER);
        try {
            templates
                    .getTemplate("report.ftlh")
                    .process(model(), new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8)));
        } catch (TemplateException e) {
            throw new IllegalStateException("The report's template is faulty.", e);
        }
    }

    private Map<String, Object> model() throws IOException {
        var model = new HashMap<String, Object>();
        model.put("name", term.name());
        model.put("feasible", evaluation.isFeasible());
        model.put("examCount", term.exams().size());
        model.put("studentCount", term.students().size());
        model.put("periodCount", term.periods().size());
        model.put("hasDays", term.hasDays());
        model.put("seats", term.rooms().isEmpty() ? 0 : term.seats());
        model.put("clashes", evaluation.clashes());
        model.put("cost", evaluation.cost());
        model.put("penalty", evaluation.penalty());
        model.put("penaltyParts", evaluation.penaltyParts());
        model.put("unplaced", schedule.unplacedCodes());
        model.put("warnings", warnings);
        model.put("reasons", outcome.reasons());
        model.put(
                "changes",
                outcome.changes().stream().map(Outcome.Change::toString).toList());
        model.put("costByPhase", outcome.costByPhase());
        model.put("days", new Calendar(schedule).days());
        model.put(
                "spread",
                Closeness.all(term).stream()
                        .map(kind -> Map.of(
                                "label", kind.label(), "cost", kind.cost(), "students", evaluation.studentsAt(kind)))
                        .toList());
        model.put("worstOff", worstOff());
        // Inside a script element, only "<" can end the data early.
        model.put(
                "searchData",
                new ObjectMapper().writeValueAsString(searchData()).replace("<", "\\u003c"));
        return model;
    }

    private List<Map<String, Object>> worstOff() {
        return IntStream.range(0, term.students().size())
                .filter(student -> evaluation.penaltyOf(student) > 0)
                .boxed()
                .sorted(Comparator.comparingLong(student -> -evaluation.penaltyOf(student)))
                .limit(WORST_OFF)
                .map(student -> Map.<String, Object>of(
                        "id", term.students().get(student).id(),
                        "penalty", evaluation.penaltyOf(student),
                        "exams",
                                Arrays.stream(examsOf(student))
                                        .mapToObj(exam -> Map.of(
                                                "code", term.exams().get(exam).code(), "when", when(exam)))
                                        .toList()))
                .toList();
    }

    /** Arrays and not objects, to keep the page small. report.js names the fields. */
    private Map<String, Object> searchData() {
        int[] sizes = term.examSizes();
        var exams = IntStream.range(0, sizes.length)
                .mapToObj(exam -> List.of(
                        term.exams().get(exam).code(),
                        term.exams().get(exam).title(),
                        when(exam),
                        sizes[exam],
                        roomLists.of(exam).stream()
                                .map(share -> List.of(
                                        share.room().name(),
                                        share.students(), share.lastStudent()))
                                .toList()))
                .toList();
        var students = IntStream.range(0, term.students().size())
                .mapToObj(student -> List.of(term.students().get(student).id(), examsOf(student)))
                .toList();
        return new TreeMap<>(Map.of("exams", exams, "students", students));
    }

    private int[] examsOf(int student) {
        return schedule.inOrderOfTime(Arrays.stream(term.students().get(student).exams()));
    }

    private String when(int exam) {
        return schedule.periodOf(exam)
                .map(period ->
                        term.hasDates() ? period.dateText() + " " + period.timeText() : "period " + period.label())
                .orElse("no period");
    }
}
