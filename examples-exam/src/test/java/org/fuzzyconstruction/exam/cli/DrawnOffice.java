package org.fuzzyconstruction.exam.cli;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A small term that an office keeps changing, and that it exports in another order each time. */
final class DrawnOffice {
    private static final int EXAMS = 7;
    private static final List<String> ROOMS = List.of("Elm", "Oak", "Ash");

    private final Random random;
    private final Map<String, Set<Integer>> examsOf = new TreeMap<>();
    private final int[] minutes;
    private final boolean[] isInLowerCase = new boolean[EXAMS];
    private final Map<String, Integer> seats = new TreeMap<>();
    private final Map<String, String> buildings = new TreeMap<>();
    private final Set<String> withExtraTime = new TreeSet<>();
    private final TreeSet<LocalDate> days = new TreeSet<>();
    private int lastStudent;

    DrawnOffice(Random random) {
        this.random = random;
        minutes = random.ints(EXAMS, 2, 5).map(halves -> 30 * halves).toArray();
        for (String room : ROOMS) {
            seats.put(room, random.nextInt(5, 9));
            buildings.put(room, "East");
        }
        IntStream.range(1, 6).forEach(day -> days.add(LocalDate.of(2028, 1, day)));
        IntStream.range(0, 20).forEach(student -> admit());
    }

    private void admit() {
        examsOf.put(
                "S" + ++lastStudent, random.ints(2, 0, EXAMS).boxed().collect(Collectors.toCollection(TreeSet::new)));
    }

    private <T> T any(Collection<T> all) {
        return List.copyOf(all).get(random.nextInt(all.size()));
    }

    void change() {
        int exam = random.nextInt(EXAMS);
        switch (random.nextInt(11)) {
            case 0 -> admit();
            case 1 -> examsOf.remove(any(examsOf.keySet()));
            case 2 -> examsOf.get(any(examsOf.keySet())).add(exam);
            case 3 -> examsOf.values().forEach(exams -> exams.remove(exam));
            case 4 -> minutes[exam] = 30 * random.nextInt(2, 5);
            case 5 -> withExtraTime.add(any(examsOf.keySet()));
            case 6 -> seats.put(any(ROOMS), random.nextInt(4, 9));
            case 7 -> buildings.put(any(ROOMS), any(List.of("East", "West")));
            case 8 -> days.add(days.first().minusDays(1));
            case 9 -> days.remove(any(days));
            default -> isInLowerCase[exam] ^= true;
        }
        if (days.size() < 3) {
            days.add(days.last().plusDays(1));
        }
    }

    int seatsIn(String room) {
        return seats.get(room);
    }

    private String code(int exam) {
        return (isInLowerCase[exam] ? "ex" : "EX") + exam;
    }

    Path export(Path parent) {
        parent.toFile().mkdirs();
        var enrolled = examsOf.keySet().stream()
                .filter(student -> !examsOf.get(student).isEmpty())
                .toList();
        return Office.term(
                parent,
                "enrolments",
                table(
                        "student,exam",
                        enrolled.stream()
                                .flatMap(student ->
                                        examsOf.get(student).stream().map(exam -> student + "," + code(exam)))),
                "exams",
                table("exam,minutes", IntStream.range(0, EXAMS).mapToObj(exam -> code(exam) + "," + minutes[exam])),
                "students",
                table(
                        "student,name,extra time",
                        enrolled.stream()
                                .map(student -> student + ",Name of " + student
                                        + (withExtraTime.contains(student) ? ",25%" : ","))),
                "rooms",
                table(
                        "room,seats,building",
                        ROOMS.stream().map(room -> room + "," + seats.get(room) + "," + buildings.get(room))),
                "periods",
                table("date,start,minutes", days.stream().map(day -> day + ",09:00,180")));
    }

    private String table(String header, Stream<String> rows) {
        var shuffled = new ArrayList<>(rows.toList());
        Collections.shuffle(shuffled, random);
        return header + "\n" + String.join("\n", shuffled) + "\n";
    }
}
