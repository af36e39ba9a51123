package org.fuzzyconstruction.exam.check;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.fuzzyconstruction.exam.term.DayLimit;
import org.fuzzyconstruction.exam.term.Limit;
import org.fuzzyconstruction.exam.term.Period;
import org.fuzzyconstruction.exam.term.Phrases;
import org.fuzzyconstruction.exam.term.Relation;
import org.fuzzyconstruction.exam.term.Schedule;
import org.fuzzyconstruction.exam.term.Student;
import org.fuzzyconstruction.exam.term.Term;
import org.jspecify.annotations.Nullable;

/** A recount of a schedule, student by student. */
public final class Evaluation {
    private final Schedule schedule;
    private final Term term;
    private final List<Closeness> kinds;
    private final long[] studentPenalties;
    private final long[] studentsByClosest;
    private final long[] penaltyByPart = new long[PenaltyPart.values().length];
    private final Map<List<Integer>, Integer> clashingPairs = new LinkedHashMap<>();
    private final List<String> violations = new ArrayList<>();
    private final List<SpecialArrangement> specialArrangements = new ArrayList<>();

    private @Nullable List<CrowdedDay> crowdedDays;

    public Evaluation(Schedule schedule) {
        this.schedule = schedule;
        term = schedule.term();
        kinds = Closeness.all(term);
        studentPenalties = new long[term.students().size()];
        studentsByClosest = new long[kinds.size() + 1];
        for (int student = 0; student < studentPenalties.length; student++) {
            recount(student);
        }
        clashingPairs.forEach((pair, students) -> violations.add(clashText(pair, students)));
        checkPeriods();
        checkGroups();
        term.relations().forEach(this::checkRelation);
        chargeFrontLoad();
        term.rules().dayLimits().forEach(limit -> term.students().forEach(student -> checkDayLimit(student, limit)));
        if (term.rules().hasSpecialArrangements()) {
            term.students().forEach(this::findSpecialArrangements);
        }
    }

    public Schedule schedule() {
        return schedule;
    }

    public boolean isFeasible() {
        return violations.isEmpty() && schedule.unplacedCodes().isEmpty();
    }

    /** The pairs of exams that share a student and a period. */
    public int clashes() {
        return clashingPairs.size();
    }

    /** A sentence for each broken hard rule, clashes included. */
    public List<String> violations() {
        return violations;
    }

    /** Only in a term that allows them. */
    public List<SpecialArrangement> specialArrangements() {
        return specialArrangements;
    }

    public long penalty() {
        return Arrays.stream(penaltyByPart).sum();
    }

    public long penalty(PenaltyPart part) {
        return penaltyByPart[part.ordinal()];
    }

    /** Those that are not zero. */
    public List<PenaltyPart> penaltyParts() {
        return Arrays.stream(PenaltyPart.values())
                .filter(part -> penalty(part) > 0)
                .toList();
    }

    /** None where the periods have no days. */
    public List<CrowdedDay> crowdedDays() {
        if (crowdedDays == null) {
            crowdedDays = CrowdedDay.in(schedule);
        }
        return crowdedDays;
    }

    /** Those of the crowded days, each once. */
    public List<String> crowdedStudents() {
        return crowdedDays().stream().map(CrowdedDay::student).distinct().toList();
    }

    public double cost() {
        return term.perStudent(penalty());
    }

    public long penaltyOf(int student) {
        return studentPenalties[student];
    }

    /** The students whose two closest exams are this close. Those with one exam count as the farthest kind. */
    public long studentsAt(Closeness closeness) {
        return studentsByClosest[closeness.rank()];
    }

    private void recount(int student) {
        int[] exams = Arrays.stream(term.students().get(student).exams())
                .filter(exam -> schedule.periodOf(exam).isPresent())
                .toArray();
        int closest = kinds.size();
        for (int i = 0; i < exams.length; i++) {
            for (int j = i + 1; j < exams.length; j++) {
                int rank = Closeness.rank(exams[i], exams[j], term.students().get(student), schedule);
                if (rank == 0 && isArranged(exams[i], exams[j])) {
                    continue;
                }
                closest = Math.min(closest, rank);
                if (rank == 0) {
                    clashingPairs.merge(List.of(exams[i], exams[j]), 1, Integer::sum);
                    Limit.CONFLICTS.check(clashingPairs.size(), term.name());
                } else {
                    var kind = kinds.get(rank - 1);
                    int apart = Math.abs(schedule.periodIndices()[exams[i]] - schedule.periodIndices()[exams[j]]);
                    int spread = term.hasDays() && apart <= term.rules().spread() ? 1 : 0;
                    charge(kind.part(), kind.cost());
                    charge(PenaltyPart.PERIOD_SPREAD, spread);
                    studentPenalties[student] += kind.cost() + spread;
                }
            }
        }
        studentsByClosest[closest]++;
    }

    private String clashText(List<Integer> pair, int students) {
        String when = pair.stream()
                .flatMap(exam -> schedule.periodOf(exam).stream())
                .distinct()
                .map(Period::toString)
                .collect(joining(" and "));
        return "%s and %s clash in %s, for %s."
                .formatted(code(pair.get(0)), code(pair.get(1)), when, Phrases.count(students, "student"));
    }

    private boolean isArranged(int exam, int other) {
        String group = term.exams().get(exam).group();
        return term.rules().hasSpecialArrangements()
                && !group.isEmpty()
                && group.equals(term.exams().get(other).group());
    }

    private void findSpecialArrangements(Student student) {
        Arrays.stream(student.exams())
                .filter(exam -> schedule.periodOf(exam).isPresent() && isArranged(exam, exam))
                .boxed()
                .collect(groupingBy(
                        exam -> List.of(term.exams().get(exam).group(), schedule.periodIndices()[exam]),
                        LinkedHashMap::new,
                        mapping(this::code, toList())))
                .values()
                .stream()
                .filter(codes -> codes.size() > 1)
                .forEach(codes -> specialArrangements.add(new SpecialArrangement(student.id(), codes)));
    }

    private void charge(PenaltyPart part, long penalty) {
        penaltyByPart[part.ordinal()] += penalty;
    }

    private void chargeFrontLoad() {
        var frontLoad = term.rules().frontLoad();
        int[] sizes = term.examSizes();
        long late = IntStream.range(0, sizes.length)
                .boxed()
                .sorted(Comparator.comparingInt((Integer exam) -> -sizes[exam]).thenComparingInt(exam -> exam))
                .limit(frontLoad.exams())
                .flatMap(exam -> schedule.periodOf(exam).stream())
                .filter(period -> term.periods().size() - period.index() <= frontLoad.periods())
                .count();
        charge(PenaltyPart.FRONT_LOAD, late * frontLoad.weight());
    }

    private void checkRelation(Relation relation) {
        var own = schedule.periodOf(relation.exam());
        var other = schedule.periodOf(relation.other());
        if (own.isEmpty() || other.isEmpty()) {
            return;
        }
        int lead = own.get().index() - other.get().index();
        String unmet = switch (relation.kind()) {
            case AFTER -> lead > 0 ? "" : "after";
            case APART -> lead != 0 ? "" : "in another period than";
            case TOGETHER -> lead == 0 ? "" : "in the same period as";
        };
        if (!unmet.isEmpty()) {
            violations.add("Exam %s must be %s exam %s, but they are in %s and %s."
                    .formatted(code(relation.exam()), unmet, code(relation.other()), own.get(), other.get()));
        }
    }

    private void checkPeriods() {
        int[] sizes = term.seatsNeeded();
        var rooms = new RoomRecount(schedule, sizes, violations, this::charge);
        var examsByPeriod = schedule.examsByPeriod();
        for (var period : term.periods()) {
            var exams = examsByPeriod.get(period.index());
            exams.forEach(exam -> term.exams()
                    .get(exam)
                    .objectionTo(period)
                    .ifPresent(objection ->
                            violations.add("%s cannot be in %s: it %s.".formatted(code(exam), period, objection))));
            charge(PenaltyPart.PERIOD_PENALTY, (long) exams.size() * period.penalty());
            rooms.check(period, exams);
            long needed = exams.stream().mapToLong(exam -> sizes[exam]).sum();
            if (needed > term.seatsIn(period)) {
                violations.add("The exams in %s need %s, but there are %d."
                        .formatted(period, Phrases.count(needed, "seat"), term.seatsIn(period)));
            }
        }
    }

    private void checkGroups() {
        var periodsOfGroup = new TreeMap<String, Set<Period>>();
        for (int exam = 0; exam < term.exams().size(); exam++) {
            String group = term.exams().get(exam).group();
            if (!group.isEmpty()) {
                schedule.periodOf(exam)
                        .ifPresent(periodsOfGroup.computeIfAbsent(group, key -> new LinkedHashSet<>())::add);
            }
        }
        periodsOfGroup.forEach((group, periods) -> {
            if (periods.size() > 1) {
                violations.add("The group %s is split over %s.".formatted(group, Phrases.some(periods, 5)));
            }
        });
    }

    /** Exams that a student sits at once by arrangement count as one. */
    private void checkDayLimit(Student student, DayLimit limit) {
        var all = Arrays.stream(student.exams())
                .boxed()
                .flatMap(exam -> schedule.periodOf(exam).stream())
                .sorted(Comparator.comparingInt(Period::index));
        var periods = (term.rules().hasSpecialArrangements() ? all.distinct() : all).toList();
        periods.stream()
                .collect(groupingBy(Period::day, TreeMap::new, toList()))
                .forEach((day, ofDay) -> {
                    long exams = periods.stream()
                            .filter(period -> limit.spans(day, period.day()))
                            .count();
                    if (exams > limit.exams()) {
                        String when = limit.days() == 1 ? "on" : "in the %d days from".formatted(limit.days());
                        violations.add("Student %s has %d exams %s %s, over the limit of %d."
                                .formatted(
                                        student.id(), exams, when, ofDay.get(0).dayText(), limit.exams()));
                    }
                });
    }

    private String code(int exam) {
        return term.exams().get(exam).code();
    }
}
