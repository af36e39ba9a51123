package org.fuzzyconstruction.internal.source.learning;

import java.util.BitSet;
import java.util.List;
import java.util.function.Supplier;
import org.fuzzyconstruction.internal.costs.CostTerm;
import org.fuzzyconstruction.internal.host.ScoreLevels;
import org.fuzzyconstruction.internal.source.fitting.Effort;
import org.fuzzyconstruction.internal.source.fitting.Refusal;

/** What a model's score is the sum of, by number. Each of these is learnt, checked and kept or refused by itself. */
interface Constraints {
    int count();

    String name(int constraint);

    boolean affects(int constraint, int level);

    /** Whether it can raise the score on this level. */
    boolean rewardsOn(int constraint, int level);

    /** Timefold's score of the working solution, on only these. */
    Supplier<ScoreLevels> part(BitSet constraints);

    default BitSet allBut(BitSet some) {
        var others = new BitSet();
        others.set(0, count());
        others.andNot(some);
        return others;
    }

    /** It may change the working solution. */
    Study study(Effort effort);

    /** One round of learning. */
    interface Study {
        /** They are right but for a constant. Throws a {@link Refusal} if it finds none. */
        List<CostTerm> termsOf(int constraint);
    }
}
