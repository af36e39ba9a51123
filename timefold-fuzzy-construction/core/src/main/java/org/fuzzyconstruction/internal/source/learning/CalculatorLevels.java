package org.fuzzyconstruction.internal.source.learning;

import java.nio.IntBuffer;
import java.util.BitSet;
import java.util.Map;
import java.util.function.Supplier;
import org.fuzzyconstruction.internal.host.ScoreLevels;
import org.fuzzyconstruction.internal.host.Scorer;
import org.fuzzyconstruction.internal.source.fitting.Coordinates;
import org.fuzzyconstruction.internal.source.fitting.Effort;

/**
 * A score calculator shows only its total, so each level of that counts as one constraint.
 *
 * @param answers what each board has cost, so that a study goes on where the last one stopped
 */
record CalculatorLevels(Scorer scorer, Coordinates coordinates, Units units, Map<IntBuffer, long[]> answers)
        implements Constraints {
    @Override
    public int count() {
        return units.like().count();
    }

    @Override
    public String name(int constraint) {
        return "level %d of the score".formatted(constraint);
    }

    @Override
    public boolean affects(int constraint, int level) {
        return constraint == level;
    }

    /** A hard level is taken at its word. Were it to reward, only some gains beyond zero would be passed over. */
    @Override
    public boolean rewardsOn(int constraint, int level) {
        return level == constraint && level >= units.like().hardCount();
    }

    @Override
    public Supplier<ScoreLevels> part(BitSet levels) {
        var nothing = units.like().keeping(new BitSet());
        return () -> levels.isEmpty()
                ? nothing
                : coordinates.decisions().working().score().keeping(levels);
    }

    @Override
    public Study study(Effort effort) {
        return new CalculatorStudy(this, effort);
    }
}
