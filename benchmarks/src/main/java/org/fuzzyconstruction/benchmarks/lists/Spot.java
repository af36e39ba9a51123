package org.fuzzyconstruction.benchmarks.lists;

import java.util.Random;

/** A point on a slope, so that the way up is longer than the way down. */
public record Spot(int x, int y) {
    static Spot draw(Random random) {
        return new Spot(random.nextInt(1000), random.nextInt(1000));
    }

    long distanceTo(Spot other) {
        long across = other.x - x;
        long up = other.y - y;
        return Math.round(Math.sqrt((double) (across * across + up * up))) + Math.max(0, up) * Math.abs(across) / 1000;
    }
}
