package org.fuzzyconstruction.exam.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.fuzzyconstruction.exam.experiment.Comparison;
import org.fuzzyconstruction.exam.input.Notes;
import org.fuzzyconstruction.exam.output.OutputFolder;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "benchmark",
        description = "Compares solvers in Timefold's benchmarker.",
        sortOptions = false,
        abbreviateSynopsis = true)
final class BenchmarkCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Parameters(paramLabel = "INPUT", arity = "1..*", description = "As for solve.")
    List<Path> inputs;

    @Option(
            names = "--config",
            paramLabel = "FILE",
            description = "Benchmarker XML. Default: benchmark-config/construction.xml, or rooms.xml for .exam files.")
    @Nullable
    Path config;

    @Option(names = "--out", paramLabel = "DIR", description = "The folder for the report. Default: out/benchmark.")
    Path out = Path.of("out", "benchmark");

    @Mixin
    InputOptions inputOptions = new InputOptions();

    @Override
    public Integer call() {
        var words = spec.commandLine().getOut();

        var notes = Notes.holdingWarningsBack(words::println);
        var terms = inputs.stream()
                .map(input -> inputOptions.read(input, inputOptions.reader(notes)))
                .toList();
        var comparison = new Comparison(Comparison.config(config, Comparison.classesFor(terms)));
        var folder = OutputFolder.prepare(out, List.of(Comparison.TABLE), notes.filesRead());
        terms.forEach(term -> Summary.print(term, words));
        Summary.printWarnings(notes.warnings(), words);
        words.println("Running the benchmarker. The default comparison takes some minutes for each input.");
        var result = comparison.run(terms, folder);
        words.printf("%n%s%nReport: %s%n", result.table().toMarkdown(), result.report());
        return ExitStatus.FEASIBLE;
    }
}
