package org.fuzzyconstruction.exam.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fuzzyconstruction.exam.term.Phrases;
import org.fuzzyconstruction.exam.term.Relation;
import org.fuzzyconstruction.exam.term.Term;

/** Finds relations among exams that no timetable can keep. */
final class Contradictions {
    private final Term term;

    /** For each exam, all those that must share its period, itself included. */
    private final List<SortedSet<Integer>> companions = new ArrayList<>();

    Contradictions(Term term) {
        this.term = term;
        var firstOfGroup = new HashMap<String, Integer>();
        for (int exam = 0; exam < term.exams().size(); exam++) {
            companions.add(new TreeSet<>(Set.of(exam)));
            String group = term.exams().get(exam).group();
            if (!group.isEmpty()) {
                join(firstOfGroup.merge(group, exam, Math::min), exam);
            }
        }
        relations(Relation.Kind.TOGETHER).forEach(relation -> join(relation.exam(), relation.other()));
    }

    private void join(int exam, int other) {
        var joined = companions.get(exam);
        if (!joined.contains(other)) {
            for (int member : companions.get(other)) {
                joined.add(member);
                companions.set(member, joined);
            }
        }
    }

    List<String> find() {
        return Stream.of(partedCompanions(), clashingCompanions(), impossibleOrder().stream())
                .flatMap(reasons -> reasons)
                .toList();
    }

    private Stream<String> partedCompanions() {
        return term.relations().stream()
                .filter(relation -> relation.kind() != Relation.Kind.TOGETHER
                        && leader(relation.exam()) == leader(relation.other()))
                .map(relation -> "Exams %s must sit together, but %s must be %s %s."
                        .formatted(
                                codes(companions.get(relation.exam())),
                                code(relation.exam()),
                                relation.kind() == Relation.Kind.AFTER ? "after" : "apart from",
                                code(relation.other())));
    }

    /** A group that clashes with itself has its own message, so only those that a relation joins count here. */
    private Stream<String> clashingCompanions() {
        int[][] students = term.studentsByExam();
        return relations(Relation.Kind.TOGETHER)
                .map(relation -> leader(relation.exam()))
                .distinct()
                .map(companions::get)
                .flatMap(exams -> {
                    var seen = new HashSet<Integer>();
                    return exams.stream()
                            .flatMap(exam -> Arrays.stream(students[exam]).boxed())
                            .filter(student -> !seen.add(student))
                            .limit(1)
                            .map(student -> "Exams %s must sit together, but student %s takes two of them."
                                    .formatted(
                                            codes(exams),
                                            term.students().get(student).id()));
                });
    }

    /** Each round takes away the exams that could have the next period. A circle, or too long a chain, leaves some. */
    private Optional<String> impossibleOrder() {
        var waiting = relations(Relation.Kind.AFTER)
                .filter(relation -> leader(relation.exam()) != leader(relation.other()))
                .toList();
        for (int period = 1; period < term.periods().size(); period++) {
            var later =
                    waiting.stream().map(relation -> leader(relation.exam())).collect(Collectors.toSet());
            waiting = waiting.stream()
                    .filter(relation -> later.contains(leader(relation.other())))
                    .toList();
        }
        var rules = waiting.stream()
                .map(relation -> code(relation.exam()) + " after " + code(relation.other()))
                .toList();
        return rules.isEmpty()
                ? Optional.empty()
                : Optional.of("The required order of exams goes in a circle, or needs more than %s. See %s."
                        .formatted(Phrases.count(term.periods().size(), "period"), Phrases.some(rules, 10)));
    }

    private Stream<Relation> relations(Relation.Kind kind) {
        return term.relations().stream().filter(relation -> relation.kind() == kind);
    }

    private int leader(int exam) {
        return companions.get(exam).first();
    }

    private String codes(Set<Integer> exams) {
        return Phrases.some(exams.stream().map(this::code).toList(), 10);
    }

    private String code(int exam) {
        return term.exams().get(exam).code();
    }
}
