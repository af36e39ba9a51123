package org.fuzzyconstruction.exam.cli;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.fuzzyconstruction.exam.input.Notes;
import org.fuzzyconstruction.exam.solver.Impossibilities;
import org.fuzzyconstruction.exam.term.Phrases;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "check",
        description = "Shows how the input is read, without solving.",
        sortOptions = false,
        abbreviateSynopsis = true)
final class CheckCommand implements Callable<Integer> {
    private static final int SHOWN = 5;

    @Parameters(paramLabel = "INPUT", description = "As for solve.")
    Path input;

    @Mixin
    Channels channels = new Channels();

    @Mixin
    InputOptions inputOptions = new InputOptions();

    @Override
    public Integer call() {
        var out = channels.words();
        var notes = Notes.showingValues(out::println);
        var reader = inputOptions.reader(notes).withoutNeedOfPeriods();
        var term = inputOptions.read(input, reader);
        var warnings = new ArrayList<>(notes.warnings());
        warnings.addAll(reader.lacksPeriods() ? List.of() : Impossibilities.of(term));
        int[] sizes = term.examSizes();
        var largest = top(sizes, exam -> term.exams().get(exam).code());
        var busiest = top(
                term.students().stream()
                        .mapToInt(student -> student.exams().length)
                        .toArray(),
                student -> term.students().get(student).id());
        int periods = reader.lacksPeriods() ? 0 : term.periods().size();
        long enrolments = Arrays.stream(sizes).asLongStream().sum();

        out.printf(
                "%n%s: %s, %s, %s, %s, %s.%n",
                term.name(),
                Phrases.count(sizes.length, "exam"),
                Phrases.count(term.students().size(), "student"),
                Phrases.count(enrolments, "enrolment"),
                Phrases.count(periods, "period"),
                Phrases.count(term.rooms().size(), "room"));
        out.printf("Largest exams: %s.%nBusiest students: %s.%n", list(largest, "student"), list(busiest, "exam"));
        Summary.printWarnings(warnings, out);
        if (warnings.isEmpty()) {
            out.printf("%nNothing is doubtful.%n");
        }
        channels.json(JsonNodeFactory.instance
                .objectNode()
                .put("exams", sizes.length)
                .put("students", term.students().size())
                .put("enrolments", enrolments)
                .put("periods", periods)
                .put("rooms", term.rooms().size())
                .putPOJO("columns", notes.usedColumns())
                .putPOJO("largestExams", largest)
                .putPOJO("busiestStudents", busiest)
                .putPOJO("warnings", warnings));
        return ExitStatus.FEASIBLE;
    }

    private static Map<String, Integer> top(int[] counts, IntFunction<String> name) {
        var top = new LinkedHashMap<String, Integer>();
        IntStream.range(0, counts.length)
                .boxed()
                .sorted(Comparator.comparingInt(index -> -counts[index]))
                .limit(SHOWN)
                .forEachOrdered(index -> top.put(name.apply(index), counts[index]));
        return top;
    }

    private static String list(Map<String, Integer> top, String unit) {
        return top.entrySet().stream()
                .map(entry -> "%s (%s)".formatted(entry.getKey(), Phrases.count(entry.getValue(), unit)))
                .collect(joining(", "));
    }
}
