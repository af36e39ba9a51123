package org.fuzzyconstruction.benchmarks;

import static java.util.stream.Collectors.joining;
import static org.fuzzyconstruction.exam.term.Phrases.decimal;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.fuzzyconstruction.exam.check.Evaluation;
import org.fuzzyconstruction.exam.domain.Timetable;
import org.fuzzyconstruction.exam.experiment.Grid;
import org.fuzzyconstruction.exam.experiment.University;
import org.fuzzyconstruction.exam.input.Notes;
import org.fuzzyconstruction.exam.input.ReadOptions;
import org.fuzzyconstruction.exam.input.TermReader;
import org.fuzzyconstruction.exam.output.Csv;
import org.fuzzyconstruction.exam.output.Format;
import org.fuzzyconstruction.exam.output.OutputFolder;
import org.fuzzyconstruction.exam.output.Outputs;
import org.fuzzyconstruction.exam.solver.Outcome;

/** Generated universities of the size of pur-s-93, and of ten times that. The first run only warms the JVM. */
final class Scale {
    private static final int PERIODS = 42;
    private static final int RUNS = 3;
    private static final List<String> HEADER = List.of(
            "exams",
            "students",
            "conflicts",
            "read, s",
            "pass, s",
            "our solve, s",
            "write, s",
            "first fit, s",
            "no-code, s",
            "learning, s",
            "clashes: ours, first fit, no-code");

    private Scale() {}

    static Grid measure() throws IOException {
        Path folder = Files.createTempDirectory("scale");
        try {
            measure(1, folder);
            return new Grid(HEADER, List.of(measure(1, folder), measure(10, folder)));
        } finally {
            try (var files = Files.list(folder)) {
                files.map(Path::toFile).forEach(File::delete);
            }
            Files.delete(folder);
        }
    }

    private static List<String> measure(int size, Path folder) throws IOException {
        Path input = folder.resolve("enrolments.csv");
        try (var out = Files.newOutputStream(input)) {
            var pairs = new University(2400 * size, 30_000 * size, 1)
                    .students().stream()
                            .flatMap(student ->
                                    Arrays.stream(student.exams()).mapToObj(exam -> List.of(student.id(), "E" + exam)));
            Csv.write(List.of("student", "exam"), pairs, out);
        }
        long start = System.nanoTime();
        var term = new TermReader(
                        new ReadOptions(String.valueOf(PERIODS), null, null, Map.of(), null, null, null),
                        Notes.silent())
                .read(input);
        var problem = Timetable.of(term);
        double readSeconds = (System.nanoTime() - start) / 1e9;
        var ours = Timing.median(RUNS, () -> Timing.onePass(problem));
        start = System.nanoTime();
        var outcome = Outcome.of(new Evaluation(ours.solved().schedule()));
        Outputs.write(
                outcome,
                List.of(),
                Format.OFFICE,
                ZonedDateTime.now(ZoneId.systemDefault()),
                OutputFolder.prepare(folder, List.of(), List.of()));
        double writeSeconds = (System.nanoTime() - start) / 1e9;
        var firstFit = Timing.median(RUNS, () -> Timing.firstFitDecreasing(problem));
        var noCode = Timing.noCode(problem);
        return List.of(
                String.valueOf(term.exams().size()),
                String.valueOf(term.students().size()),
                String.valueOf(problem.conflicts().size()),
                decimal(readSeconds, 2),
                decimal(ours.passSeconds(), 3),
                decimal(ours.seconds(), 1),
                decimal(writeSeconds, 1),
                decimal(firstFit.seconds(), 1),
                decimal(noCode.seconds(), 1),
                decimal(Timing.learning(problem).seconds(), 1),
                Stream.of(ours, firstFit, noCode).map(Timing::clashes).collect(joining(", ")));
    }
}
