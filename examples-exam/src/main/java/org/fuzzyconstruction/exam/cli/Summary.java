package org.fuzzyconstruction.exam.cli;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.PrintWriter;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.fuzzyconstruction.ConstructionReport;
import org.fuzzyconstruction.exam.check.Evaluation;
import org.fuzzyconstruction.exam.check.PenaltyPart;
import org.fuzzyconstruction.exam.check.SpecialArrangement;
import org.fuzzyconstruction.exam.solver.Outcome;
import org.fuzzyconstruction.exam.solver.Plan;
import org.fuzzyconstruction.exam.term.Phrases;
import org.fuzzyconstruction.exam.term.Term;

/** What solving or checking found, for a person or as JSON. */
final class Summary {
    private static final int MOST_LINES = 25;

    private Summary() {}

    static ObjectNode json(Evaluation evaluation) {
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
                .putPOJO("penaltyParts", parts)
                .putPOJO("unplacedExams", unplaced)
                .putPOJO("violations", evaluation.violations())
                .putPOJO("specialArrangements", evaluation.specialArrangements());
    }

    static ObjectNode json(Outcome outcome) {
        var construction = Optional.ofNullable(outcome.construction());
        return json(outcome.evaluation())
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
                .put("moved", outcome.changes().size())
                .putPOJO(
                        "movedExams",
                        outcome.changes().stream().map(Outcome.Change::exam).toList())
                .putPOJO("roomChanges", outcome.roomChanges())
                .put("interrupted", outcome.wasInterrupted())
                .putPOJO("reasons", outcome.reasons());
    }

    static void print(Term term, PrintWriter out) {
        out.printf(
                "%s: %s, %s, %s%s.%n",
                term.name(),
                Phrases.count(term.exams().size(), "exam"),
                Phrases.count(term.students().size(), "student"),
                Phrases.count(term.periods().size(), "period"),
                term.rooms().isEmpty()
                        ? ""
                        : ", %s in %s"
                                .formatted(
                                        Phrases.count(term.seats(), "seat"),
                                        Phrases.count(term.rooms().size(), "room")));
    }

    static void print(Evaluation evaluation, PrintWriter out) {
        out.printf(
                "%s: clashes %d, penalty %d, cost per student %s.%n",
                evaluation.isFeasible() ? "Feasible" : "Not feasible",
                evaluation.clashes(),
                evaluation.penalty(),
                Phrases.decimal(evaluation.cost(), 3));
        if (evaluation.penaltyParts().size() > 1) {
            out.println(evaluation.penaltyParts().entrySet().stream()
                    .map(part -> part.getKey().toLowerCase(Locale.ROOT) + " " + part.getValue())
                    .collect(joining(", ", "Parts of the penalty: ", ".")));
        }
        printSome(evaluation.violations(), out);
        if (!evaluation.specialArrangements().isEmpty()) {
            out.println("Special arrangements are needed:");
            printSome(
                    evaluation.specialArrangements().stream()
                            .map(SpecialArrangement::toString)
                            .toList(),
                    out);
        }
        var unplaced = evaluation.schedule().unplacedCodes();
        if (!unplaced.isEmpty()) {
            out.printf("%s unplaced: %s.%n", Phrases.count(unplaced.size(), "exam"), Phrases.some(unplaced, 200));
        }
    }

    static void print(Outcome outcome, Plan plan, boolean isRevision, PrintWriter out) {
        var construction = outcome.construction();
        if (construction != null && !isRevision) {
            out.printf(
                    "Ordering %s, passes %d, skipped %d, rescheduling iterations %d.%n",
                    construction.ordering(),
                    construction.passes(),
                    construction.skipped(),
                    construction.reschedulingIterations());
            if ("grid".equalsIgnoreCase(plan.construction().get("search"))) {
                out.printf(
                        "Best setting: --cut-points %1$s or <property name=\"cutPoints\" value=\"%1$s\"/>%n",
                        construction.cutPoints());
            }
            outcome.costByPhase()
                    .forEach(
                            (phase, cost) -> out.printf("%s: cost per student %s.%n", phase, Phrases.decimal(cost, 3)));
        }
        if (isRevision) {
            out.printf("%s moved.%n", Phrases.count(outcome.changes().size(), "exam"));
            outcome.changes().forEach(change -> out.println("  " + change));
            if (!outcome.evaluation().schedule().term().rooms().isEmpty()) {
                out.printf(
                        "%s changed rooms.%n",
                        Phrases.count(outcome.roomChanges().size(), "other exam"));
                outcome.roomChanges().forEach(change -> out.println("  " + change));
            }
        }
        if (outcome.wasInterrupted()) {
            out.println("Stopped early by Ctrl-C. This is the best timetable so far.");
        }
        print(outcome.evaluation(), out);
        printSome(outcome.reasons(), out);
    }

    /** Set apart from the routine notes. */
    static void printWarnings(List<String> warnings, PrintWriter out) {
        if (!warnings.isEmpty()) {
            out.println();
            warnings.stream().limit(MOST_LINES).forEach(warning -> out.println("WARNING " + warning));
            if (warnings.size() > MOST_LINES) {
                out.printf("... and %d more, which --json lists.%n", warnings.size() - MOST_LINES);
            }
            out.println();
        }
    }

    private static void printSome(List<String> lines, PrintWriter out) {
        lines.stream().limit(MOST_LINES).forEach(line -> out.println("  " + line));
        if (lines.size() > MOST_LINES) {
            out.printf("  ... and %d more, which --json lists.%n", lines.size() - MOST_LINES);
        }
    }
}
