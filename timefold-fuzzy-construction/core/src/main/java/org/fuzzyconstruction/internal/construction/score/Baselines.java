package org.fuzzyconstruction.internal.construction.score;

import static org.fuzzyconstruction.internal.host.Axis.NONE;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.fuzzyconstruction.internal.host.Decision;
import org.fuzzyconstruction.internal.host.PeriodEntity;
import org.fuzzyconstruction.internal.host.ScoreLevels;
import org.fuzzyconstruction.internal.host.Scorer;

/**
 * What each item achieves alone on an empty board, which is the standard for a valid placement. Usually that is to lose
 * no hard score. An item that is penalised while unassigned must win all of that back, or a clash could hide behind the
 * reward. One that must break a rule, as the first of a group that has to spread out does, may lose as much.
 *
 * <p>The same survey shows which optional variables are worth filling in.
 */
public final class Baselines {
    /** Slots are surveyed so many at a time, until one is flawless. */
    private static final int SAMPLE = 8;

    /** A loss that so many samples in a row fail to lessen is taken as unavoidable. */
    private static final int MOST_IDLE_SAMPLES = 2;

    private final Scorer scorer;
    private final double[][] gains;
    private final Set<Decision> unwanted = new HashSet<>();
    private boolean isSurveyed;

    Baselines(Scorer scorer, int itemCount) {
        this.scorer = scorer;
        gains = new double[itemCount][scorer.hardLevelCount()];
    }

    boolean isMet(int item, ScoreLevels without, ScoreLevels with) {
        double[] standard = gains[item];
        for (int level = 0; level < standard.length; level++) {
            if (with.lossTo(without, level) < standard[level]) {
                return false;
            }
        }
        return true;
    }

    /** False for an optional variable that scores no better with a value than without. */
    public boolean wants(Decision decision) {
        return !unwanted.contains(decision);
    }

    List<Decision> wantedOf(List<Decision> decisions) {
        return unwanted.isEmpty()
                ? decisions
                : decisions.stream().filter(this::wants).toList();
    }

    /** Does nothing the second time. */
    public void survey(Prober prober) {
        if (!isSurveyed) {
            prober.onEmptyBoard(() -> {
                ScoreLevels empty = scorer.score();
                prober.movableItems().forEach(item -> survey(prober, item, empty));
                discountSharedRewards(empty);
            });
            isSurveyed = true;
        }
    }

    private void survey(Prober prober, int index, ScoreLevels empty) {
        var periodEntity = prober.periodEntity(index);
        int[] slots = periodEntity.slots();
        boolean isPlain = empty.isFeasible() && !periodEntity.hasOptionalDecisions();
        // Neighbouring values tend to be alike, so the survey strides through them.
        int stride = Math.max(1, slots.length / SAMPLE);
        int[] strided = IntStream.range(0, stride)
                .flatMap(offset -> IntStream.iterate(offset, i -> i < slots.length, i -> i + stride))
                .map(i -> slots[i])
                .toArray();
        if (isPlain && Arrays.stream(strided).limit(SAMPLE).anyMatch(slot -> prober.fits(index, slot, empty))) {
            return;
        }
        var best = bestSampled(prober, index, strided, empty);
        ScoreLevels with = best.score();
        Arrays.setAll(gains[index], level -> with.lossTo(empty, level));
        unwanted.addAll(nullsOf(periodEntity, best));
    }

    private Prober.Option bestSampled(Prober prober, int index, int[] slots, ScoreLevels empty) {
        IntFunction<Prober.Option> sample = from ->
                prober.leastBad(index, Arrays.copyOfRange(slots, from, Math.min(slots.length, from + SAMPLE)), empty);
        var best = sample.apply(0);
        for (int from = SAMPLE, idle = 0; from < slots.length; from += SAMPLE) {
            if (nullsOf(prober.periodEntity(index), best).isEmpty()
                    && (best.score().compareHard(empty) >= 0 || idle >= MOST_IDLE_SAMPLES)) {
                break;
            }
            var choice = sample.apply(from);
            idle = choice.score().compareHard(best.score()) > 0 ? 0 : idle + 1;
            best = choice.beats(best) ? choice : best;
        }
        return best;
    }

    private static List<Decision> nullsOf(PeriodEntity periodEntity, Prober.Option choice) {
        var decisions = periodEntity.decisions().toList();
        return IntStream.range(0, decisions.size())
                .filter(i ->
                        i == 0 ? choice.slot() == NONE : choice.otherValues().get(i - 1) == null)
                .mapToObj(decisions::get)
                .toList();
    }

    /** Where more is on offer than the empty board lacks, as with a least cover, not every item can have its reward. */
    private void discountSharedRewards(ScoreLevels empty) {
        for (int level = 0; level < scorer.hardLevelCount(); level++) {
            double offered = 0;
            for (double[] standard : gains) {
                offered += Math.max(0, standard[level]);
            }
            double share = Math.max(0, -empty.at(level)) / offered;
            for (double[] standard : gains) {
                if (share < 1 - 1e-9 && standard[level] > 0) {
                    standard[level] = Math.floor(standard[level] * share);
                }
            }
        }
    }
}
