package org.fuzzyconstruction.internal.annealing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.fuzzyconstruction.internal.conflicts.Term;
import org.junit.jupiter.api.Test;

class CoolingTest {
    private static final int MOVES = 20_000;

    /** At each hundredth of a cycle whose moves lose from 1 to 1000 times the scale, if they are valid. */
    private static List<Double> temperatures(double scale, double validShare, int valueCount, Descent former) {
        var random = new Random(1);
        var cooling = new Cooling(0, 1, valueCount, 1, former, level -> 0);
        return IntStream.rangeClosed(1, 100)
                .mapToObj(stage -> {
                    for (int move = 0; move < MOVES; move++) {
                        cooling.draw(random);
                        cooling.accepts(
                                0,
                                random.nextDouble() < validShare
                                        ? scale * Math.pow(1000, random.nextDouble())
                                        : Term.FORBIDDEN);
                    }
                    cooling.adjust(stage / 100.0, 0);
                    return cooling.temperature(0);
                })
                .toList();
    }

    private static List<Double> plain() {
        return temperatures(1, 1, 100, new Descent());
    }

    private static Descent descent(DoubleUnaryOperator costAt) {
        var descent = new Descent();
        plain().forEach(temperature -> descent.note(temperature, costAt.applyAsDouble(temperature)));
        return descent;
    }

    private static long stagesNear(double temperature, List<Double> temperatures) {
        return temperatures.stream()
                .filter(each -> each > temperature / 1.5 && each < temperature * 1.5)
                .count();
    }

    @Test
    void itOnlyCoolsAndEndsFrozen() {
        assertThat(plain())
                .doesNotHaveDuplicates()
                .isSortedAccordingTo((a, b) -> Double.compare(b, a))
                .endsWith(0.0);
    }

    @Test
    void theScaleOfTheCostsPlaysNoPart() {
        assertThat(temperatures(1 << 20, 1, 100, new Descent()).get(50))
                .isCloseTo(plain().get(50) * (1 << 20), withinPercentage(1));
    }

    @Test
    void aCycleThatCanTryEachValueOnlyOnceStartsCooler() {
        assertThat(temperatures(1, 1, 100 * MOVES, new Descent()).get(0)).isLessThan(plain().get(0) / 10);
    }

    @Test
    void whereValidMovesAreScarceItStaysWarmer() {
        assertThat(temperatures(1, 0.01, 100, new Descent()).get(80)).isGreaterThan(10 * plain().get(80));
    }

    @Test
    void itLingersWhereTheLastCycleGainedMost() {
        var steep = descent(temperature -> temperature > 10 ? 1000 : 10);

        assertThat(stagesNear(10, temperatures(1, 1, 100, steep))).isGreaterThan(3 * stagesNear(10, plain()));
    }

    @Test
    void aCostThatHardlyFellSaysNothingOfWhereToLinger() {
        var shallow = descent(temperature -> temperature > 10 ? 1050 : 1000);

        assertThat(stagesNear(10, temperatures(1, 1, 100, shallow))).isLessThanOrEqualTo(stagesNear(10, plain()) + 1);
    }
}
