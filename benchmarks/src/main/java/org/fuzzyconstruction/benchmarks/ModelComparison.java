package org.fuzzyconstruction.benchmarks;

import static org.fuzzyconstruction.exam.term.Phrases.decimal;

import java.time.Duration;
import java.util.List;
import org.fuzzyconstruction.benchmarks.models.Model;
import org.fuzzyconstruction.exam.experiment.Grid;
import org.fuzzyconstruction.exam.term.BadInputException;

/** The plugin with XML alone against the built-in construction heuristic, on each generated model. */
final class ModelComparison {
    private static final String PLUGIN = """
            <customPhase>
              <customPhaseCommandClass>org.fuzzyconstruction.FuzzyConstructionPhaseCommand</customPhaseCommandClass>
            </customPhase>""";
    private static final String LOCAL_SEARCH = "<localSearch/>";
    private static final int DEFAULT_SECONDS = 10;
    private static final int DEFAULT_SEEDS = 3;
    private static final Duration WARM_UP = Duration.ofSeconds(3);

    /** Only so that a construction that runs away cannot hold up the table. */
    private static final Duration START_LIMIT = Duration.ofSeconds(60);

    private ModelComparison() {}

    /** The arguments are the seconds with local search, then the number of seeds. Both are optional. */
    static Grid measure(List<String> args) {
        int seconds = args.isEmpty() ? DEFAULT_SECONDS : positive("seconds", args.get(0));
        int seeds = args.size() < 2 ? DEFAULT_SEEDS : positive("seeds", args.get(1));
        return new Grid(
                List.of(
                        "model",
                        "built-in start",
                        "s",
                        "our start",
                        "s",
                        "ratio",
                        "built-in, " + seconds + " s",
                        "ours, " + seconds + " s"),
                Model.all().stream()
                        .map(model -> row(model, Duration.ofSeconds(seconds), seeds))
                        .toList());
    }

    private static List<String> row(Model<?> model, Duration limit, int seeds) {
        var builtIn = warmStarts(model, model.builtIn(), seeds);
        var ours = warmStarts(model, PLUGIN, seeds);
        return List.of(
                model.name(),
                builtIn.result(),
                decimal(builtIn.medianSeconds(), 2),
                ours.result(),
                decimal(ours.medianSeconds(), 2),
                builtIn.areComplete() && ours.areComplete()
                        ? decimal(ours.medianSeconds() / builtIn.medianSeconds(), 2)
                        : "",
                Attempts.of(model, model.builtIn() + LOCAL_SEARCH, limit, seeds).result(),
                Attempts.of(model, PLUGIN + LOCAL_SEARCH, limit, seeds).result());
    }

    private static Attempts<?> warmStarts(Model<?> model, String phasesXml, int seeds) {
        long end = System.nanoTime() + WARM_UP.toNanos();
        boolean isWorthRepeating = true;
        while (isWorthRepeating && System.nanoTime() - end < 0) {
            isWorthRepeating = Attempt.of(model, phasesXml, WARM_UP, 0).isComplete();
        }
        return Attempts.of(model, phasesXml, START_LIMIT, seeds);
    }

    static int positive(String name, String text) {
        if (!text.matches("[1-9]\\d{0,5}")) {
            throw new BadInputException("The %s (%s) must be a whole number from 1 to 999999.", name, text);
        }
        return Integer.parseInt(text);
    }
}
