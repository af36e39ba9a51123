package org.fuzzyconstruction.internal.construction.ordering;

import java.util.List;
import org.fuzzyconstruction.Criterion;

/** One input of an ordering: a built-in criterion, or the name of a user's {@link Criterion} class. */
public record Measure(String name) {
    /** Largest degree. */
    public static final Measure LD = new Measure("LD");
    /** Largest enrolment. */
    public static final Measure LE = new Measure("LE");
    /** Least saturation degree. */
    public static final Measure SD = new Measure("SD");
    /** Largest weighted degree. */
    public static final Measure LWD = new Measure("LWD");
    /** Largest coloured degree: most placed neighbours. */
    public static final Measure LCD = new Measure("LCD");

    static final List<Measure> BUILT_IN = List.of(LD, LE, SD, LWD, LCD);

    public boolean isBuiltIn() {
        return BUILT_IN.contains(this);
    }

    public boolean isDynamic() {
        return equals(SD) || equals(LCD);
    }

    @Override
    public String toString() {
        return name;
    }
}
