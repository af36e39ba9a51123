package org.fuzzyconstruction.benchmarks;

import static java.util.Objects.requireNonNull;

import ai.timefold.solver.core.api.score.Score;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.fuzzyconstruction.benchmarks.models.Model;

/** The attempts of one configuration, one for each seed of the solver. */
record Attempts<Score_ extends Score<Score_>>(List<Attempt<Score_>> all) {
    static <Score_ extends Score<Score_>> Attempts<Score_> of(
            Model<Score_> model, String phasesXml, Duration limit, int seeds) {
        return new Attempts<>(IntStream.range(0, seeds)
                .mapToObj(seed -> Attempt.of(model, phasesXml, limit, seed))
                .toList());
    }

    boolean areComplete() {
        return all.stream().allMatch(Attempt::isComplete);
    }

    double medianSeconds() {
        return all.stream().mapToDouble(Attempt::seconds).sorted().toArray()[all.size() / 2];
    }

    /** The median score, or else a failure, which a median could hide. */
    String result() {
        var failed = all.stream().filter(attempt -> !attempt.isComplete()).toList();
        if (!failed.isEmpty()) {
            String share = failed.size() == all.size() ? "" : " (%d of %d fail)".formatted(failed.size(), all.size());
            return failed.get(0).result() + share;
        }
        return all.stream()
                .sorted(Comparator.comparing(attempt -> requireNonNull(attempt.score())))
                .toList()
                .get((all.size() - 1) / 2)
                .result();
    }
}
