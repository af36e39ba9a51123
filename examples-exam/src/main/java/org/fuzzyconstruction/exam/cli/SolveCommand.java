package org.fuzzyconstruction.exam.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.fuzzyconstruction.exam.input.Notes;
import org.fuzzyconstruction.exam.output.Format;
import org.fuzzyconstruction.exam.output.OutputFolder;
import org.fuzzyconstruction.exam.output.Outputs;
import org.fuzzyconstruction.exam.solver.Outcome;
import org.fuzzyconstruction.exam.solver.Timetabler;
import org.fuzzyconstruction.exam.term.Draft;
import org.fuzzyconstruction.exam.term.Phrases;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "solve",
        description = "Makes a timetable, or revises one.",
        sortOptions = false,
        abbreviateSynopsis = true)
final class SolveCommand implements Callable<Integer> {
    @Parameters(
            paramLabel = "INPUT",
            description =
                    "An enrolment table, a folder or workbook of tables, a Toronto .stu or ITC2007 .exam file, or a saved timetable.xml.")
    Path input;

    @Option(names = "--out", paramLabel = "DIR", description = "The folder for the results. Default: out.")
    Path out = Path.of("out");

    @Option(
            names = "--from",
            paramLabel = "TIMETABLE",
            description = "A timetable to keep to, with as few moves as possible.")
    @Nullable
    Path from;

    @Mixin
    Channels channels = new Channels();

    @Mixin
    InputOptions inputOptions = new InputOptions();

    @Mixin
    SolverOptions solverOptions = new SolverOptions();

    @Override
    public Integer call() {
        var plan = solverOptions.plan();
        var notes = Notes.holdingWarningsBack(channels.words()::println);
        var listed = inputOptions.read(input, inputOptions.reader(notes).revising(from));
        var published = Optional.ofNullable(from).map(file -> inputOptions.readDraft(file, listed, input, notes, true));
        var term = published.map(draft -> draft.schedule().term()).orElse(listed);
        var format = Format.of(term, input);
        var inputs = Stream.concat(
                        notes.filesRead().stream(),
                        Stream.ofNullable(plan.solverConfig()).filter(Files::exists))
                .toList();
        var folder = OutputFolder.prepare(out, format.fileNames(), inputs);
        Summary.print(term, channels.words());
        Summary.printWarnings(notes.warnings(), channels.words());

        var timetabler = new Timetabler(plan, term);
        var interruption = new Interruption(timetabler::stop);
        try (interruption) {
            var outcome = solve(timetabler, published);
            var warnings = new ArrayList<>(notes.warnings());
            outcome.revision()
                    .ifPresent(revision -> warnings.addAll(revision.exams().overruled()));
            boolean replacesPublishedRows = from != null && folder.holds(from.resolveSibling(Outputs.STUDENTS));
            Outputs.write(outcome, warnings, format, ZonedDateTime.now(ZoneId.systemDefault()), folder);
            if (replacesPublishedRows) {
                channels.words()
                        .printf(
                                "The published files beside %s are replaced. Make further edits in a copy of the new timetable.%n",
                                from);
            }
            if (published.isEmpty() && (format != Format.OFFICE || solverOptions.namesMethod())) {
                Summary.printPhases(outcome, plan, channels.words());
            }
            Summary.print(outcome, format, channels.words());
            if (!warnings.isEmpty()) {
                channels.words()
                        .printf("Read the %s above before you publish.%n", Phrases.count(warnings.size(), "warning"));
            }
            outcome.revision()
                    .filter(revision -> format == Format.OFFICE)
                    .ifPresent(revision -> channels.words()
                            .println(
                                    revision.told().isEmpty()
                                            ? "No student's slip has changed."
                                            : "%s to tell: %s"
                                                    .formatted(
                                                            Phrases.count(revision.studentsToTell(), "student"),
                                                            folder.resolve(Outputs.CHANGES))));
            channels.words()
                    .printf(
                            "Timetable: %s%nReport: %s%n",
                            folder.resolve(Outputs.TIMETABLE), folder.resolve(Outputs.REPORT));
            channels.json(JsonResult.of(outcome).putPOJO("warnings", warnings));
            return ExitStatus.of(outcome.evaluation());
        }
    }

    private Outcome solve(Timetabler timetabler, Optional<Draft> published) {
        var progress = new ProgressLine(channels.err(), timetabler::progress);
        try (progress) {
            return published.map(timetabler::revise).orElseGet(timetabler::solve);
        }
    }
}
