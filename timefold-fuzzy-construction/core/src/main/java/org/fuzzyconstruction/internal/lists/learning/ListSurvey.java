package org.fuzzyconstruction.internal.lists.learning;

import static org.fuzzyconstruction.internal.host.Axis.NONE;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.fuzzyconstruction.internal.host.Lists;
import org.fuzzyconstruction.internal.lists.AnswerMemory;
import org.fuzzyconstruction.internal.lists.Capacity;
import org.fuzzyconstruction.internal.lists.Legs;
import org.fuzzyconstruction.internal.lists.ListTables;
import org.fuzzyconstruction.internal.lists.Nearness;
import org.fuzzyconstruction.internal.lists.Probes;
import org.fuzzyconstruction.internal.lists.Ties;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Learns a list variable: what each constraint is, and from those that the tables can hold, the kinds of list, ties and nearness. */
final class ListSurvey {
    private static final Logger LOGGER = LoggerFactory.getLogger("org.fuzzyconstruction.learning");

    /** Of the leg between near elements. An estimate that is out by less counts as exact. */
    private static final double ROUNDING = 0.05;

    private final Probes probes;
    private final Samples samples;
    private final LegSurvey legSurvey;
    private final List<Capacity> capacities = new ArrayList<>();
    private final BitSet otherHard = new BitSet();
    private final BitSet sums = new BitSet();

    ListSurvey(Probes probes, Lists lists) {
        this.probes = probes;
        samples = new Samples(lists);
        legSurvey = new LegSurvey(probes, samples);
    }

    ListTables run() {
        int elementCount = samples.lists().elementCount();
        IntStream.range(0, probes.constraintCount()).forEach(this::classify);
        probes.choose(otherHard);
        var ties = otherHard.isEmpty() ? new Ties(elementCount, List.of()) : new TieSurvey(probes, samples).run();
        var probed = (BitSet) sums.clone();
        probed.or(otherHard);
        probes.choose(probed);
        int legLevel = legSurvey.levelOfLegs();
        var kinds = legSurvey.kinds(capacities, legLevel);
        var nearness = nearness(legLevel);
        return new ListTables(
                kinds,
                new Legs(kinds, legLevel, probes.levelCount(), probes.hardLevelCount(), elementCount),
                probed,
                capacities,
                nearness,
                ties,
                ListTables.trackRecord(probes.levelCount(), legLevel, ROUNDING * nearness.usualDistance()),
                new AnswerMemory(elementCount, probes.levelCount()),
                "the lists have %s, capacities (%d), kinds (%d) and groups of tied elements (%d)"
                        .formatted(
                                legLevel == NONE ? "no legs" : "legs", capacities.size(), kinds.count(), ties.count()));
    }

    private void classify(int constraint) {
        var alone = new BitSet();
        alone.set(constraint);
        probes.choose(alone);
        int level = probes.levelOf(constraint);
        String finding;
        if (level < probes.hardLevelCount()) {
            var capacity = new CapacitySurvey(probes, samples, level).run();
            capacity.ifPresentOrElse(capacities::add, () -> otherHard.set(constraint));
            finding =
                    capacity.isPresent() ? "is a capacity" : "is no capacity, so only what it says of pairs is learnt";
        } else {
            sums.set(constraint, legSurvey.addsUp(level));
            finding = sums.get(constraint)
                    ? "adds up along a list"
                    : "stays with Timefold, because it does not add up along a list";
        }
        LOGGER.debug("The constraint ({}) {}.", probes.nameOf(constraint), finding);
    }

    /** Without legs, the whole score of a pair still says something of which elements suit each other. */
    private Nearness nearness(int legLevel) {
        if (legLevel == NONE) {
            var all = new BitSet();
            all.set(0, probes.constraintCount());
            probes.choose(all);
        }
        return new PivotSurvey(probes, samples, legLevel == NONE ? legSurvey.levelOfLegs() : legLevel).run();
    }
}
