package org.fuzzyconstruction.benchmarks.routes;

/** A point on the plane. Distances are worked out when needed, so that a large problem has no matrix. */
public record Place(double x, double y, Rounding rounding) {
    /** Each family of instances has its own. */
    public enum Rounding {
        TO_WHOLES(1),
        DOWN_TO_TENTHS(10),
        TO_THOUSANDTHS(1000);

        /** How many of the model's make one of the file's. */
        public final int units;

        Rounding(int units) {
            this.units = units;
        }
    }

    public long distanceTo(Place other) {
        double across = x - other.x;
        double along = y - other.y;
        double exact = rounding.units * Math.sqrt(across * across + along * along);
        return rounding == Rounding.DOWN_TO_TENTHS ? (long) exact : Math.round(exact);
    }
}
