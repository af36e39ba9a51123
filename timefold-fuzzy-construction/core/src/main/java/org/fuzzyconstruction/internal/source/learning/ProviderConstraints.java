package org.fuzzyconstruction.internal.source.learning;

import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.fuzzyconstruction.internal.costs.CostTerm;
import org.fuzzyconstruction.internal.host.ScoreLevels;
import org.fuzzyconstruction.internal.host.Stopped;
import org.fuzzyconstruction.internal.host.stream.StreamConstraint;
import org.fuzzyconstruction.internal.host.stream.Streams;
import org.fuzzyconstruction.internal.source.fitting.Coordinates;
import org.fuzzyconstruction.internal.source.fitting.Effort;
import org.fuzzyconstruction.internal.source.fitting.Refusal;
import org.fuzzyconstruction.internal.source.streams.StreamTerms;

/** The constraints of a provider. They are learnt by reading their streams, with no score calculation. */
record ProviderConstraints(Streams streams, Coordinates coordinates, Units units, LearntConstraints learnt)
        implements Constraints {

    private StreamConstraint get(int constraint) {
        return streams.constraints().get(constraint);
    }

    @Override
    public int count() {
        return streams.constraints().size();
    }

    @Override
    public String name(int constraint) {
        return get(constraint).name();
    }

    @Override
    public boolean affects(int constraint, int level) {
        return get(constraint).weight().at(level) != 0;
    }

    @Override
    public boolean rewardsOn(int constraint, int level) {
        return get(constraint).rewardsOn(level);
    }

    @Override
    public Supplier<ScoreLevels> part(BitSet constraints) {
        return streams.part(constraints);
    }

    @Override
    public Study study(Effort effort) {

        var terms = new StreamTerms(
                coordinates, Objects.requireNonNull(learnt.replica), units::ofFactor, effort, learnt.staysComplete());
        return constraint -> {
            var weight = get(constraint).weight();
            return matchTerms(terms, constraint).stream()
                    .flatMap(term -> IntStream.range(0, weight.count())
                            .filter(level -> affects(constraint, level))
                            .mapToObj(level -> term.weighted(level, -units.ofFactor(weight.exactlyAt(level)))))
                    .toList();
        };
    }

    private List<CostTerm> matchTerms(StreamTerms terms, int constraint) {
        try {

            return terms.of(get(constraint));
        } catch (Stopped e) {
            throw e;
        } catch (Throwable e) {
            throw Refusal.forThrown(e);
        }
    }
}
