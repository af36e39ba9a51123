package org.fuzzyconstruction.internal.construction.pass;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class HardestFirstQueueTest {
    private record Weights(int[] values) implements Difficulty {
        @Override
        public double of(int item) {
            return values[item];
        }

        @Override
        public boolean isDynamic() {
            return true;
        }

        @Override
        public boolean countsNeighbours() {
            return false;
        }
    }

    @Property(seed = "1", tries = 300)
    void yieldsWhatStablySortingAListAfterEachStepYields(
            @ForAll long seed, @ForAll @IntRange(min = 1, max = 60) int count) {
        var random = new Random(seed);
        int[] weights = random.ints(count, 0, 4).toArray();
        var queue = new HardestFirstQueue(count, new Weights(weights), false);
        var list = new ArrayList<>(IntStream.range(0, count).boxed().toList());
        list.forEach(queue::add);
        while (!list.isEmpty()) {
            list.sort(Comparator.comparingInt(item -> -weights[item]));
            assertThat(queue.poll()).isEqualTo(list.remove(0));
            random.ints(random.nextInt(count), 0, count).forEach(item -> {
                weights[item] = random.nextInt(4);
                queue.changed(item);
            });
        }
        assertThat(queue.isEmpty()).isTrue();
    }
}
