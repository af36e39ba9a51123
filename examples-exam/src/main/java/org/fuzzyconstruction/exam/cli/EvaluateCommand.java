package org.fuzzyconstruction.exam.cli;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.fuzzyconstruction.exam.check.Evaluation;
import org.fuzzyconstruction.exam.check.ExamChanges;
import org.fuzzyconstruction.exam.input.Notes;
import org.fuzzyconstruction.exam.output.Format;
import org.fuzzyconstruction.exam.seating.Allotment;
import org.fuzzyconstruction.exam.term.BadInputException;
import org.fuzzyconstruction.exam.term.Phrases;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "evaluate",
        description = "Checks a timetable by recounting from the enrolments.",
        sortOptions = false,
        abbreviateSynopsis = true)
final class EvaluateCommand implements Callable<Integer> {
    @Parameters(index = "0", paramLabel = "INPUT", description = "As for solve.")
    Path input;

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "TIMETABLE",
            description =
                    "A table of exam and period, or of exam, date and start; a .sol or .sln file; or a saved timetable.xml. Default: INPUT itself.")
    @Nullable
    Path timetable;

    @Mixin
    Channels channels = new Channels();

    @Mixin
    InputOptions inputOptions = new InputOptions();

    @Override
    public Integer call() {
        var notes = Notes.holdingWarningsBack(channels.words()::println);
        if (timetable == null && (Files.isDirectory(input) || input.toString().matches("(?is).*\\.(stu|exam)"))) {
            throw new BadInputException("%s: name the timetable too, as in: evaluate %1$s timetable.csv", input);
        }
        Path file = requireNonNullElse(timetable, input);
        var listed = inputOptions.read(input, inputOptions.reader(notes).evaluating(file));
        var written = inputOptions.readDraft(file, listed, input, notes, false);
        var term = written.schedule().term();
        var evaluation = new Evaluation(Allotment.completing(written.schedule().fitted()));
        Summary.print(term, channels.words());
        var edits = ExamChanges.between(written, evaluation.schedule());
        var roomless = IntStream.range(0, term.exams().size())
                .filter(exam -> written.schedule().sharesOf(exam).isEmpty()
                        && !evaluation.schedule().sharesOf(exam).isEmpty())
                .mapToObj(exam -> term.exams().get(exam).code())
                .toList();
        if (!roomless.isEmpty()) {
            channels.words()
                    .printf(
                            "For this check, rooms were chosen for exams that have none yet: %s.%n",
                            Phrases.some(roomless, 5));
        }
        if (!edits.isEmpty()) {
            Summary.print(edits, channels.words());
        }
        Summary.print(evaluation, Format.of(term, input), channels.words());
        Summary.printWarnings(notes.warnings(), channels.words());
        channels.json(JsonResult.of(evaluation).putPOJO("warnings", notes.warnings()));
        return ExitStatus.of(evaluation);
    }
}
