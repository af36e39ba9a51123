package org.fuzzyconstruction.internal.timefold;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Random;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;

class WorkingRandomTest {
    record Scope(Object getWorkingRandom) {}

    /** As Timefold has it from 2.3 on. */
    record RandomSource(RandomGenerator moveIteratorUsage) {}

    @Test
    void isTheScopesGeneratorOrThatOfItsSource() {
        var random = new Random(1);

        assertThat(WorkingRandom.of(new Scope(random))).isSameAs(random);
        assertThat(WorkingRandom.of(new Scope(new RandomSource(random)))).isSameAs(random);
    }

    @Test
    void anotherShapeIsALinkageErrorWhichThePhaseTurnsIntoAWarning() {
        assertThatThrownBy(() -> WorkingRandom.of(new Scope("other"))).isInstanceOf(NoSuchMethodError.class);
    }
}
