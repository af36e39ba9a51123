package org.fuzzyconstruction.exam.cli;

import static java.util.stream.Collectors.joining;

import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import org.fuzzyconstruction.exam.check.Change;
import org.fuzzyconstruction.exam.check.Evaluation;
import org.fuzzyconstruction.exam.check.ExamChanges;
import org.fuzzyconstruction.exam.output.Format;
import org.fuzzyconstruction.exam.solver.Outcome;
import org.fuzzyconstruction.exam.solver.Plan;
import org.fuzzyconstruction.exam.term.Phrases;
import org.fuzzyconstruction.exam.term.Term;

/** What solving or checking found, for a person. */
final class Summary {
    private static final int MOST_LINES = 25;

    private Summary() {}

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

    /** A benchmark's readers know its words, and an office gets those of the report. */
    static void print(Evaluation evaluation, Format format, PrintWriter out) {
        if (format == Format.OFFICE) {
            out.println(
                    evaluation.isFeasible()
                            ? "Feasible: every exam has a period, and every rule is kept."
                            : "Not feasible:");
            printFaults(evaluation, out);
            out.printf(
                    "Drawbacks: %s, or %s a student.%n",
                    Phrases.count(evaluation.penalty(), "point"), Phrases.decimal(evaluation.cost(), 2));
            evaluation
                    .penaltyParts()
                    .forEach(part -> out.printf(Locale.ROOT, "  %s: %,d%n", part.drawback(), evaluation.penalty(part)));
            printCrowdedDays(evaluation, out);
        } else {
            out.printf(
                    "%s: clashes %d, penalty %d, cost per student %s%s.%n",
                    evaluation.isFeasible() ? "Feasible" : "Not feasible",
                    evaluation.clashes(),
                    evaluation.penalty(),
                    Phrases.decimal(evaluation.cost(), 3),
                    parts(evaluation));
            printFaults(evaluation, out);
        }
        if (!evaluation.specialArrangements().isEmpty()) {
            out.println("Special arrangements are needed:");
            printSome(evaluation.specialArrangements(), out);
        }
    }

    private static String parts(Evaluation evaluation) {
        return evaluation.penaltyParts().size() < 2
                ? ""
                : evaluation.penaltyParts().stream()
                        .map(part -> part.label().toLowerCase(Locale.ROOT) + " " + evaluation.penalty(part))
                        .collect(joining(", ", " (", ")"));
    }

    private static void printCrowdedDays(Evaluation evaluation, PrintWriter out) {
        var students = evaluation.crowdedStudents();
        if (!students.isEmpty()) {
            out.printf(
                    "%s %s three or more exams in a day: %s.%n",
                    Phrases.count(students.size(), "student"),
                    students.size() == 1 ? "has" : "have",
                    Phrases.some(students, 5));
        } else if (evaluation.schedule().term().hasDays()) {
            out.println("No student has three or more exams in a day.");
        }
    }

    private static void printFaults(Evaluation evaluation, PrintWriter out) {
        printSome(evaluation.violations(), out);
        var unplaced = evaluation.schedule().unplacedCodes();
        if (!unplaced.isEmpty()) {
            out.printf("  %s unplaced: %s.%n", Phrases.count(unplaced.size(), "exam"), Phrases.some(unplaced, 200));
        }
    }

    static void printPhases(Outcome outcome, Plan plan, PrintWriter out) {
        var construction = outcome.construction();
        if (construction != null) {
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
    }

    static void print(Outcome outcome, Format format, PrintWriter out) {
        outcome.revision().ifPresent(revision -> print(revision.exams(), out));
        if (outcome.wasInterrupted()) {
            out.println("Stopped early by Ctrl-C. This is the best timetable so far.");
        }
        print(outcome.evaluation(), format, out);
        if (!outcome.reasons().isEmpty()) {
            out.println("Why exams are unplaced:");
            printSome(outcome.reasons(), out);
        }
    }

    static void print(ExamChanges exams, PrintWriter out) {
        for (var kind : Change.Kind.values()) {
            var changes = exams.changes(kind);
            if (kind == Change.Kind.MOVED || !changes.isEmpty()) {
                out.printf(
                        "%s %s.%n",
                        Phrases.count(changes.size(), kind == Change.Kind.ROOMS ? "other exam" : "exam"),
                        switch (kind) {
                            case MOVED -> "moved";
                            case ROOMS -> "changed rooms";
                            case ADDED -> "added";
                        });
                changes.forEach(change -> out.println("  " + change));
            }
        }
        if (!exams.withdrawn().isEmpty()) {
            out.printf(
                    "%s withdrawn: %s.%n",
                    Phrases.count(exams.withdrawn().size(), "exam"),
                    Phrases.some(exams.withdrawn().keySet(), 200));
        }
        printWarnings(exams.overruled(), out);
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

    private static void printSome(List<?> lines, PrintWriter out) {
        lines.stream().limit(MOST_LINES).forEach(line -> out.println("  " + line));
        if (lines.size() > MOST_LINES) {
            out.printf("  ... and %d more, which --json lists.%n", lines.size() - MOST_LINES);
        }
    }
}
