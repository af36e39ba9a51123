package org.fuzzyconstruction.benchmarks;

import java.time.Duration;
import java.util.List;
import org.fuzzyconstruction.benchmarks.lists.Scenario;
import org.fuzzyconstruction.exam.experiment.Grid;

/** The plugin's phases against Timefold's default phases, on each generated list model. */
final class ListComparison {
    private ListComparison() {}

    static Grid measure(int seconds) {
        return new Grid(
                List.of("model", "Timefold's default", "the plugin's phases"),
                Scenario.all().stream()
                        .map(scenario -> Duel.of(
                                scenario.name(), scenario::config, scenario.problems(), Duration.ofSeconds(seconds)))
                        .map(duel -> List.of(
                                duel.name(),
                                duel.builtIn().result(),
                                duel.ours().result()))
                        .toList());
    }
}
