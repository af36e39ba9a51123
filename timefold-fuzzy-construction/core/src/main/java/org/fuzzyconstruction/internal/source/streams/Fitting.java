package org.fuzzyconstruction.internal.source.streams;

import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fuzzyconstruction.internal.costs.Profile;
import org.fuzzyconstruction.internal.host.Placement;
import org.fuzzyconstruction.internal.source.fitting.Effort;
import org.fuzzyconstruction.internal.source.fitting.LinkShapes;
import org.fuzzyconstruction.internal.source.fitting.Numbering;
import org.fuzzyconstruction.internal.source.fitting.PairCosts;
import org.fuzzyconstruction.internal.source.fitting.PairFit;
import org.fuzzyconstruction.internal.source.fitting.Tabulation;

/** Fits the parts of one stream, whose functions are cheap to ask. It asks only what the earlier findings do not say. */
record Fitting(
        Numbering numbering, Effort effort, RandomGenerator random, Findings.Earlier earlier, Findings findings) {
    private static final int SWEEPS = 40;
    private static final int ROWS_IN_A_SWEEP = 1000;

    /** Where the rows are fewer. */
    private static final int MOST_REPEATS = 25;

    /** @param part names it among those of the constraint */
    Profile tabulate(String part, int[] owners, Tabulation.Source source) {
        var tabulation = new Tabulation(numbering, effort, random);
        var former = earlier.findings().profiles.get(part);
        var profile = former == null
                ? tabulation.of(owners, source)
                : tabulation.updated(
                        former.rows(), former.rowsOf(owners, owners, earlier.formerNumbers()), owners, source);
        findings.profiles.put(part, new Findings.Part<>(owners, owners, profile));
        return profile;
    }

    /** @param rowCount of all links together */
    Stream<LinkShapes.Shaped> fit(String part, PairCosts costs, int rowCount) {
        var former = earlier.findings().links.get(part);
        var shapes = former == null ? fit(costs, rowCount, LinkShapes.NONE) : update(former, costs, rowCount);
        findings.links.put(part, new Findings.Part<>(costs.first(), costs.second(), shapes));
        return shapes.byShape();
    }

    private LinkShapes update(Findings.Part<LinkShapes> former, PairCosts costs, int rowCount) {
        int[] formerLinks = former.rowsOf(costs.first(), costs.second(), earlier.formerNumbers());
        int[] unknown = IntStream.range(0, formerLinks.length)
                .filter(link -> formerLinks[link] == Placement.NONE)
                .toArray();
        return fit(costs.only(unknown), rowCount, former.rows()).among(former.rows(), formerLinks);
    }

    /** Each link that is asked about gets as many looks as it would if all were. */
    private LinkShapes fit(PairCosts asked, int rowCount, LinkShapes known) {
        int sampledLinks = 1 + (int) ((long) ROWS_IN_A_SWEEP * asked.linkCount() / (1 + rowCount));
        int sweeps = SWEEPS * Math.max(1, Math.min(MOST_REPEATS, ROWS_IN_A_SWEEP / (1 + rowCount)));
        return new PairFit(asked, numbering, effort, random).fit(sweeps, sampledLinks, known);
    }
}
