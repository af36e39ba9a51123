package org.fuzzyconstruction.exam.cli;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Optional;
import org.fuzzyconstruction.ConstructionReport;
import org.fuzzyconstruction.exam.check.Change;
import org.fuzzyconstruction.exam.check.Evaluation;
import org.fuzzyconstruction.exam.check.PenaltyPart;
import org.fuzzyconstruction.exam.solver.Outcome;

/** What solving or checking found, for a program. Released keys keep their meanings. */
final class JsonResult {
    private JsonResult() {}

    static ObjectNode of(Evaluation evaluation) {
        var unplaced = evaluation.schedule().unplacedCodes();
        var parts = new LinkedHashMap<String, Long>();
        Arrays.stream(PenaltyPart.values()).forEach(part -> parts.put(part.key(), evaluation.penalty(part)));
        return JsonNodeFactory.instance
                .objectNode()
                .put("feasible", evaluation.isFeasible())
                .put("clashes", evaluation.clashes())
                .put("unplaced", unplaced.size())
                .put("penalty", evaluation.penalty())
                .put("cost", evaluation.cost())
                .put("threeInADay", evaluation.crowdedStudents().size())
                .putPOJO("penaltyParts", parts)
                .putPOJO("unplacedExams", unplaced)
                .putPOJO("violations", evaluation.violations())
                .putPOJO("specialArrangements", evaluation.specialArrangements());
    }

    private static ObjectNode roomChange(Change change) {
        return JsonNodeFactory.instance
                .objectNode()
                .put("exam", change.code())
                .put("from", change.from().orElseThrow().roomsText())
                .put("to", change.to().orElseThrow().roomsText());
    }

    static ObjectNode of(Outcome outcome) {
        var construction = Optional.ofNullable(outcome.construction());
        return of(outcome.evaluation())
                .put("constructionCost", outcome.constructionCost())
                .put("skipped", construction.map(ConstructionReport::skipped).orElse(0))
                .put(
                        "reschedulingIterations",
                        construction
                                .map(ConstructionReport::reschedulingIterations)
                                .orElse(0))
                .put("solveMillis", outcome.solveTime().toMillis())
                .put("ordering", construction.map(ConstructionReport::ordering).orElse(""))
                .put(
                        "cutPoints",
                        construction.map(ConstructionReport::cutPoints).orElse(""))
                .put("passes", construction.map(ConstructionReport::passes).orElse(0L))
                .put("moved", outcome.changes(Change.Kind.MOVED).size())
                .putPOJO(
                        "movedExams",
                        outcome.changes(Change.Kind.MOVED).stream()
                                .map(Change::code)
                                .toList())
                .putPOJO(
                        "roomChanges",
                        outcome.changes(Change.Kind.ROOMS).stream()
                                .map(JsonResult::roomChange)
                                .toList())
                .put("interrupted", outcome.wasInterrupted())
                .putPOJO("reasons", outcome.reasons());
    }
}
