package com.example.exams;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** A made-up term with few periods to spare. It is the same on each call. */
public final class SampleTerm {
    private static final int EXAMS = 200;
    private static final int PERIODS = 18;
    private static final int STUDENTS = 1500;
    private static final int EXAMS_PER_STUDENT = 5;

    private SampleTerm() {}

    public static Timetable create() {
        var random = new Random(1);
        int[] hiddenPeriods = random.ints(EXAMS, 0, PERIODS).toArray();
        var studentsByPair = new LinkedHashMap<List<Integer>, Integer>();
        for (int student = 0; student < STUDENTS; student++) {
            var own = enrol(hiddenPeriods, random);
            for (int i = 0; i < own.size(); i++) {
                for (int j = 0; j < i; j++) {
                    studentsByPair.merge(List.of(own.get(j), own.get(i)), 1, Integer::sum);
                }
            }
        }
        var conflicts = new ArrayList<Conflict>();
        studentsByPair.forEach(
                (pair, students) -> conflicts.add(new Conflict(codeOf(pair.get(0)), codeOf(pair.get(1)), students)));
        return new Timetable(
                IntStream.range(0, PERIODS).boxed().toList(),
                IntStream.range(0, EXAMS)
                        .mapToObj(exam -> new Exam(codeOf(exam), null))
                        .toList(),
                conflicts);
    }

    /** A student's exams are near one subject. Each has another hidden period, so a timetable without a clash exists. */
    private static List<Integer> enrol(int[] hiddenPeriods, Random random) {
        int subject = random.nextInt(EXAMS);
        var byPeriod = new TreeMap<Integer, Integer>();
        while (byPeriod.size() < EXAMS_PER_STUDENT) {
            int exam = Math.floorMod(subject + (int) (10 * random.nextGaussian()), EXAMS);
            byPeriod.putIfAbsent(hiddenPeriods[exam], exam);
        }
        return byPeriod.values().stream().sorted().toList();
    }

    private static String codeOf(int exam) {
        return "EX" + (100 + exam);
    }
}
