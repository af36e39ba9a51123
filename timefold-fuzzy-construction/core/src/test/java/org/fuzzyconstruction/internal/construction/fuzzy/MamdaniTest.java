package org.fuzzyconstruction.internal.construction.fuzzy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.fuzzyconstruction.internal.Problems;
import org.fuzzyconstruction.internal.SharedFiles;
import org.junit.jupiter.api.Test;

class MamdaniTest {
    private static RuleTable rules(String ordering) {
        return Problems.ordering(ordering).rules();
    }

    @Test
    void matchesTheSurfaceComputedWithFuzzylite() {
        assertThat(SharedFiles.csv("reference/fuzzy-surface.csv")).hasSize(216).allSatisfy(row -> {
            var numbers = Arrays.stream(row).skip(1).map(Double::valueOf).toList();
            double weight = new Mamdani(numbers.subList(0, 3), rules(row[0])).infer(numbers.get(3), numbers.get(4));
            assertThat(weight).isCloseTo(numbers.get(5), within(0.001));
        });
    }

    @Test
    void defaultRulesAreThePapersTables() {
        assertThat(rules("LD+LE")).hasToString("VS,S,M,S,M,H,M,H,VH");
        assertThat(rules("SD+LE")).hasToString("M,H,VH,S,M,H,VS,S,M");
        assertThat(rules("SD+LD")).hasToString("M,H,VH,S,M,H,VS,S,M");
    }

    @Test
    void threeInputsReachBothExtremes() {
        var system = new Mamdani(List.of(0.5, 0.5, 0.5, 0.5), rules("SD+LE+LD"));
        // The centroid of x squared on [0, 1] lies at three quarters.
        assertThat(system.infer(0, 1, 1)).isCloseTo(0.875, within(1e-9));
        assertThat(system.infer(1, 0, 0)).isCloseTo(0.125, within(1e-9));
    }

    @Test
    void anOutputTermWithoutAreaGivesItsPoint() {
        assertThat(new Mamdani(List.of(0.5, 0.5, 0.0), rules("LD+LE")).infer(0, 0))
                .isZero();
        assertThat(new Mamdani(List.of(0.5, 0.5, 1.0), rules("LD+LE")).infer(1, 1))
                .isOne();
    }

    @Property(seed = "1", tries = 500)
    void staysOnTheScaleAtAnyCutPoints(@ForAll long seed) {
        var tenths =
                new Random(seed).ints(5, 0, 11).mapToObj(step -> step / 10.0).toList();
        assertThat(new Mamdani(tenths.subList(0, 3), rules("SD+LE")).infer(tenths.get(3), tenths.get(4)))
                .isBetween(0.0, 1.0);
    }

    @Property(seed = "1", tries = 300)
    void integratesAFlankAsAFineSumDoes(@ForAll long seed) {
        double[] heights = new Random(seed)
                .doubles(3, -0.3, 1.2)
                .map(height -> Math.max(0, Math.min(1, height)))
                .toArray();
        int samples = 5000;
        double area = 0;
        double moment = 0;
        for (int i = 0; i < samples; i++) {
            double t = (i + 0.5) / samples;
            double grade = Math.max(
                    Math.min(heights[0], 1 - t), Math.max(Math.min(heights[1], t), Math.min(heights[2], t * t)));
            area += grade / samples;
            moment += grade * t / samples;
        }
        var flank = new HalfOutputSet(heights[0], heights[1], heights[2]);
        assertThat(flank.area()).isCloseTo(area, within(1e-6));
        assertThat(flank.moment()).isCloseTo(moment, within(1e-6));
    }
}
