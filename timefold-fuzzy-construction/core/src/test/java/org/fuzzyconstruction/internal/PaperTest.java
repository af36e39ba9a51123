package org.fuzzyconstruction.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fuzzyconstruction.internal.host.Axis.NONE;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.fuzzyconstruction.internal.conflicts.ConflictGraph;
import org.fuzzyconstruction.internal.construction.pass.Construction;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds a pass to the figures of Asmuni, Burke, Garibaldi and McCollum (2009) on the Toronto instances. */
class PaperTest {
    private static final int SEEDS = 30;
    private static final Map<String, Instance> INSTANCES = new LinkedHashMap<>();

    private record Instance(Problem problem, int students) {
        double cost(Construction construction) {
            return Problems.cost(problem, construction.placement().slots()) / (double) students;
        }
    }

    @BeforeEach
    void readInstances() {
        SharedFiles.csv("reference/toronto.csv").forEach(row -> INSTANCES.computeIfAbsent(row[0], name -> read(row)));
    }

    private static Instance read(String[] row) {
        var sizes = new int[Integer.parseInt(row[2])];
        var graph = new ConflictGraph.Builder(sizes.length);
        SharedFiles.lines("data/toronto/" + row[0] + ".stu").stream()
                .filter(line -> !line.isBlank())
                .forEach(line -> {
                    int[] exams = Arrays.stream(line.strip().split(" +"))
                            .mapToInt(exam -> Integer.parseInt(exam) - 1)
                            .toArray();
                    for (int i = 0; i < exams.length; i++) {
                        sizes[exams[i]]++;
                        for (int j = 0; j < i; j++) {
                            graph.add(exams[i], exams[j], 1);
                        }
                    }
                });
        return new Instance(Problems.plain(graph.build(), sizes, Integer.parseInt(row[1])), Integer.parseInt(row[3]));
    }

    private static List<String[]> published(String orderings) {
        return SharedFiles.csv("reference/paper-results.csv").stream()
                .filter(row -> List.of(orderings.split(" ")).contains(row[1]))
                .toList();
    }

    private static Construction construct(String instance, String ordering, long seed) {
        return Problems.construct(INSTANCES.get(instance).problem(), Problems.ordering(ordering), seed);
    }

    @Test
    void skipsAsManyExamsAsTable8() {
        assertThat(published("LD LE SD"))
                .hasSize(36)
                .allSatisfy(row -> assertThat(construct(row[0], row[1], 0).skipped())
                        .as("%s %s", row[0], row[1])
                        .isEqualTo(Integer.parseInt(row[8])));
    }

    @Test
    void costsWhatTable6SaysWhereSaturationSkipsNothing() {
        assertThat(published("SD").stream().filter(row -> row[8].equals("0")))
                .hasSize(7)
                .allSatisfy(row -> assertThat(INSTANCES.get(row[0]).cost(construct(row[0], "SD", 0)))
                        .isCloseTo(Double.parseDouble(row[5]), within(0.005)));
    }

    @Test
    void reschedulesStaWithLargestDegreeAsThePaperDoes() {
        for (int seed = 0; seed < SEEDS; seed++) {
            var construction = construct("sta-f-83", "LD", seed);
            assertThat(construction.iterations()).isEqualTo(24);
            assertThat(INSTANCES.get("sta-f-83").cost(construction)).isCloseTo(173.09, within(0.005));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"LD", "LE", "SD", "LD+LE", "SD+LE", "SD+LD"})
    void endsFreeOfClashesOnEveryInstanceAndSeed(String ordering) {
        assertThat(INSTANCES)
                .hasSize(13)
                .allSatisfy((name, instance) -> IntStream.range(0, SEEDS)
                        .parallel()
                        .forEach(seed -> {
                            int[] slots =
                                    construct(name, ordering, seed).placement().slots();
                            var broken = IntStream.range(0, slots.length)
                                    .filter(exam -> slots[exam] == NONE
                                            || Arrays.stream(instance.problem()
                                                            .graph()
                                                            .neighbours(exam))
                                                    .anyMatch(other -> slots[other] == slots[exam]));
                            assertThat(broken).as("%s, seed %d", name, seed).isEmpty();
                        }));
    }

    @ParameterizedTest
    @ValueSource(strings = {"LD", "LE", "SD"})
    void costsOnAverageAtMostThreePercentMoreThanThePaper(String ordering) {
        double ratio = published(ordering).stream()
                .flatMapToDouble(row -> IntStream.range(0, SEEDS)
                        .mapToDouble(seed -> INSTANCES.get(row[0]).cost(construct(row[0], ordering, seed))
                                / Double.parseDouble(row[6])))
                .average()
                .orElseThrow();
        assertThat(ratio).isLessThanOrEqualTo(1.03);
    }
}
