package org.fuzzyconstruction.exam.term;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** All that is to be timetabled. No rooms means no limit on seats. */
public record Term(
        String name,
        List<Exam> exams,
        List<Student> students,
        List<Period> periods,
        List<Room> rooms,
        Rules rules,
        List<Relation> relations) {
    public Term(
            String name,
            List<Exam> exams,
            List<Student> students,
            List<Period> periods,
            List<Room> rooms,
            Rules rules) {
        this(name, exams, students, periods, rooms, rules, List.of());
    }

    public boolean hasDates() {
        return periods.get(0).start() != null;
    }

    /** Of its first period. Zero without dates. */
    public int year() {
        var start = periods.get(0).start();
        return start == null ? 0 : start.getYear();
    }

    /** Whether it is known which periods share a day, with dates or without. */
    public boolean hasDays() {
        return hasDates() || periods.get(0).dayNumber() > 0;
    }

    /** Of all rooms, whether or not they are available. */
    public long seats() {
        return rooms.isEmpty()
                ? Long.MAX_VALUE
                : rooms.stream().mapToLong(Room::seats).sum();
    }

    public long seatsIn(Period period) {
        return seatsFor(Exam.plain(""), period);
    }

    /** In the rooms that the exam may use and that are open then. */
    private long seatsFor(Exam exam, Period period) {
        return rooms.isEmpty()
                ? Long.MAX_VALUE
                : IntStream.range(0, rooms.size())
                        .filter(exam::mayUse)
                        .mapToObj(rooms::get)
                        .filter(room -> room.isOpenIn(period))
                        .mapToLong(Room::seats)
                        .sum();
    }

    /** Why an exam of this size cannot take a period whatever else is in it, as a phrase that follows its code. */
    public Optional<String> objectionTo(Period period, int index, int size) {
        var exam = exams.get(index);
        return exam.objectionTo(period)
                .or(() -> Optional.of(
                                exam.rooms().isEmpty() || !exam.needsRoom() ? Long.MAX_VALUE : seatsFor(exam, period))
                        .filter(seats -> seats < size)
                        .map(seats -> "has %d students, but the available rooms that it may use have %d seats"
                                .formatted(size, seats)));
    }

    /** Whether enough seats in all may still leave an exam without rooms. */
    public boolean hasChoosyExams() {
        return !rooms.isEmpty()
                && exams.stream()
                        .filter(Exam::needsRoom)
                        .anyMatch(exam -> exam.isAlone() || !exam.rooms().isEmpty());
    }

    /** For each exam, the indices of its students. */
    public int[][] studentsByExam() {
        int[] sizes = examSizes();
        var byExam = new int[sizes.length][];
        Arrays.setAll(byExam, exam -> new int[sizes[exam]]);
        for (int student = students.size() - 1; student >= 0; student--) {
            for (int exam : students.get(student).exams()) {
                byExam[exam][--sizes[exam]] = student;
            }
        }
        return byExam;
    }

    public int[] examSizes() {
        var sizes = new int[exams.size()];
        for (var student : students) {
            for (int exam : student.exams()) {
                sizes[exam]++;
            }
        }
        return sizes;
    }

    /** For each exam, its size, or zero if it needs no room. */
    public int[] seatsNeeded() {
        int[] sizes = examSizes();
        Arrays.setAll(sizes, exam -> exams.get(exam).needsRoom() ? sizes[exam] : 0);
        return sizes;
    }

    /** A penalty divided among the students. */
    public double perStudent(long penalty) {
        return penalty / (double) Math.max(1, students.size());
    }

    /** With just these exams, in this order. They must include all that have students. */
    public Term withExams(int[] indices) {
        var newIndices = new int[exams.size()];
        Arrays.fill(newIndices, -1);
        IntStream.range(0, indices.length).forEach(index -> newIndices[indices[index]] = index);
        return new Term(
                name,
                Arrays.stream(indices).mapToObj(exams::get).toList(),
                students.stream()
                        .map(student -> new Student(
                                student.id(),
                                student.name(),
                                Arrays.stream(student.exams())
                                        .map(exam -> newIndices[exam])
                                        .sorted()
                                        .toArray()))
                        .toList(),
                periods,
                rooms,
                rules,
                relations.stream()
                        .map(relation -> new Relation(
                                newIndices[relation.exam()], relation.kind(), newIndices[relation.other()]))
                        .filter(relation -> relation.exam() >= 0 && relation.other() >= 0)
                        .toList());
    }

    public Term with(Rules newRules) {
        return new Term(name, exams, students, periods, rooms, newRules, relations);
    }
}
