package org.fuzzyconstruction.exam.cli;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.fuzzyconstruction.exam.experiment.PaperTables;
import org.fuzzyconstruction.exam.experiment.Reproduction;
import org.fuzzyconstruction.exam.input.Notes;
import org.fuzzyconstruction.exam.output.OutputFolder;
import org.fuzzyconstruction.exam.term.BadInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "reproduce",
        description = "Runs the paper's experiment, and writes its Tables 5 to 10 beside ours.",
        sortOptions = false)
final class ReproduceCommand implements Callable<Integer> {
    private static final String MARKDOWN = "tables.md";

    @Spec
    CommandSpec spec;

    @Parameters(paramLabel = "TORONTO_DIR", description = "The folder of the .stu and .crs files.")
    Path toronto;

    @Option(names = "--runs", paramLabel = "N", description = "Seeds for each ordering and instance. Default: 30.")
    int runs = 30;

    @Option(names = "--out", paramLabel = "DIR", description = "The folder for the tables. Default: out/paper.")
    Path out = Path.of("out", "paper");

    @Override
    public Integer call() {
        if (runs < 1) {
            throw new BadInputException("--runs (%d) must be 1 or more.", runs);
        }
        var words = spec.commandLine().getOut();
        var notes = Notes.holdingWarningsBack(words::println);
        var reproduction = new Reproduction(toronto, runs, notes);
        var names = Stream.concat(PaperTables.TITLES.keySet().stream().map(stem -> stem + ".csv"), Stream.of(MARKDOWN))
                .toList();
        var folder = OutputFolder.prepare(out, names, notes.filesRead());
        var files = new LinkedHashMap<String, OutputFolder.Content>();
        var markdown =
                new StringBuilder("# Our results beside those of Asmuni, Burke, Garibaldi and McCollum (2009)\n");
        reproduction.run(instance -> words.println(instance + " done.")).forEach((stem, table) -> {
            files.put(stem + ".csv", table::writeCsv);
            markdown.append("\n## ")
                    .append(PaperTables.TITLES.get(stem))
                    .append("\n\n")
                    .append(table.toMarkdown());
        });
        files.put(MARKDOWN, stream -> stream.write(markdown.toString().getBytes(StandardCharsets.UTF_8)));
        folder.write(files);
        words.println("Tables: " + folder.resolve(MARKDOWN));
        return ExitStatus.FEASIBLE;
    }
}
