package org.fuzzyconstruction.internal.phase;

import static java.util.stream.Collectors.joining;

import java.util.stream.Stream;
import org.fuzzyconstruction.ConstructionReport;
import org.fuzzyconstruction.internal.construction.Passes;
import org.fuzzyconstruction.internal.construction.search.Search;
import org.fuzzyconstruction.internal.host.Decision;
import org.fuzzyconstruction.internal.host.Decisions;
import org.fuzzyconstruction.internal.host.PeriodVariables;
import org.fuzzyconstruction.internal.host.Stopwatch;
import org.fuzzyconstruction.internal.host.TooLargeException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** What one run of the construction phase tells the user. */
final class ConstructionLog {
    static final Logger LOGGER = LoggerFactory.getLogger("org.fuzzyconstruction.FuzzyConstructionPhaseCommand");

    private final Stopwatch watch;
    private final Decisions decisions;
    private final PeriodVariables periods;
    private boolean hasWarnedOfCombinations;
    private boolean wasCutShort;
    private boolean wasStopped;

    ConstructionLog(Stopwatch watch, Decisions decisions, PeriodVariables periods) {
        this.decisions = decisions;
        this.periods = periods;
        this.watch = watch;
    }

    void cutShort(boolean isTerminated) {
        wasCutShort = true;
        wasStopped = isTerminated;
    }

    void makesNoPass(TooLargeException cause) {
        LOGGER.warn("Fuzzy construction makes only a first fit, and repairs it. {}", cause.getMessage());
    }

    void tooManyCombinations() {
        if (hasWarnedOfCombinations) {
            return;
        }
        hasWarnedOfCombinations = true;
        LOGGER.warn("An entity's variables have too many combinations of values to try them all, so fuzzy construction"
                + " chose one variable at a time. Maybe use coarser value ranges?");
    }

    void modelFailed(Throwable failure) {
        LOGGER.warn(
                "The model threw ({}) on a partial solution that Timefold's own heuristic never makes, so fuzzy"
                        + " construction kept to a more careful order. Maybe let the score code accept any entity"
                        + " being unassigned?",
                failure.toString());
        LOGGER.debug("Where the model threw:", failure);
    }

    /** @param knowsMisfits false if the report lists all entities as unplaced, for want of a look */
    void ended(ConstructionReport report, boolean knowsMisfits, Result result, Passes passes) {
        var search = passes.search();
        LOGGER.info(
                "Fuzzy construction ended: score ({}), placed ({}), unplaced ({}), skipped ({}),"
                        + " rescheduling iterations ({}), time spent ({} ms), of which in passes ({} ms), variable ({}),"
                        + " ordering ({}), search ({}), passes ({}){}.{}",
                result.scoreText(),
                knowsMisfits ? report.placed() : "unknown",
                knowsMisfits ? report.unplacedEntities().size() : "unknown",
                report.skipped(),
                report.reschedulingIterations(),
                watch.duration().toMillis(),
                report.passTime().toMillis(),
                variables(),
                report.ordering(),
                search,
                report.passes(),
                Stream.concat(passes.notes().stream(), ending(result))
                        .map(note -> "; " + note)
                        .collect(joining()),
                search == Search.GRID
                        ? " To repeat it without a search: <property name=\"cutPoints\" value=\"%s\"/>"
                                .formatted(report.cutPoints())
                        : "");
        warnOfGaps(result);
    }

    private String variables() {
        var lists = decisions.working().lists();
        return Stream.of(periods.names(), lists.isVoid() ? "" : lists.name())
                .filter(name -> !name.isEmpty())
                .collect(joining(", "));
    }

    private Stream<String> ending(Result result) {
        Stream<String> origin = switch (result.source()) {
            case FIRST_FIT -> Stream.of("the first fit was kept");
            case REPAIR -> Stream.of("entities that broke hard constraints were then moved");
            case PASS -> Stream.empty();
        };
        String cause = wasStopped ? "stopped early by termination" : "gave way, to leave time for the search";
        return wasCutShort ? Stream.concat(origin, Stream.of(cause)) : origin;
    }

    private void warnOfGaps(Result result) {
        var free = decisions.free();
        if (wasStopped) {
            LOGGER.warn(
                    "Fuzzy construction was terminated before its end, and {}. Maybe give it more time?",
                    whatWasLeft(result));
        }
        free.stream()
                .filter(decision -> decision.isMissing() && decision.values().isEmpty())
                .findFirst()
                .ifPresent(decision -> LOGGER.warn(
                        "The solution is not initialised: the variable ({}) of ({}) has an empty value range.",
                        decision.variable().name(),
                        decision.entity()));
        if (!wasStopped && !free.isEmpty() && free.stream().allMatch(it -> it.isOptional() && it.get() == null)) {
            LOGGER.warn("Fuzzy construction left all entities unassigned, because Timefold will discard a result that"
                    + " scores no better than that. If they should be assigned, maybe add a constraint that penalises"
                    + " unassigned entities?");
        }
    }

    private String whatWasLeft(Result result) {
        if (!result.dealt().isEmpty()) {
            return "dealt out values to %d entities without a look at the score"
                    .formatted(result.dealt().size());
        }
        int missing = decisions.working().lists().missing().length
                + Decision.entitiesOf(decisions.free().stream()
                                .filter(Decision::isMissing)
                                .toList())
                        .size();
        return missing == 0
                ? "left the best solution that it had so far"
                : "left %d entities unassigned".formatted(missing);
    }
}
