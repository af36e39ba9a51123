package org.fuzzyconstruction.internal.source.fitting;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fuzzyconstruction.internal.costs.Profile;
import org.fuzzyconstruction.internal.host.Placement;

/**
 * Fits the parts of one constraint, and asks only what the earlier findings do not say. Each part draws the same random
 * numbers, so that the levels of a score calculator can share their probes.
 */
public record Fitting(Numbering numbering, Effort effort, Findings.Earlier earlier, Findings findings) {
    public GroupFit groups() {
        return findings.groups;
    }

    /** @param part names it among those of the constraint */
    public Profile tabulate(String part, int[] owners, Tabulation.Source source) {
        var tabulation = new Tabulation(numbering, effort, new SplittableRandom(0));
        var former = earlier.findings().profiles.get(part);
        var profile = former == null
                ? tabulation.of(owners, source)
                : tabulation.updated(
                        former.rows(), former.rowsOf(owners, owners, earlier.formerNumbers()), owners, source);
        findings.profiles.put(part, new Findings.Part<>(owners, owners, profile));
        return profile;
    }

    public Stream<LinkShapes.Shaped> fit(String part, PairCosts costs, Sweeps sweeps) {
        var former = earlier.findings()
                .links
                .getOrDefault(part, new Findings.Part<>(new int[0], new int[0], LinkShapes.NONE));
        int[] formerLinks = former.rowsOf(costs.first(), costs.second(), earlier.formerNumbers());
        int[] unknown = IntStream.range(0, formerLinks.length)
                .filter(link -> formerLinks[link] == Placement.NONE)
                .toArray();
        var shapes = new PairFit(costs.only(unknown), numbering, effort, new SplittableRandom(0))
                .fit(sweeps, former.rows())
                .among(former.rows(), formerLinks);
        findings.links.put(part, new Findings.Part<>(costs.first(), costs.second(), shapes));
        return shapes.byShape();
    }
}
