package org.fuzzyconstruction.exam.seating;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.fuzzyconstruction.exam.term.Exam;
import org.fuzzyconstruction.exam.term.Limit;
import org.fuzzyconstruction.exam.term.Relation;
import org.fuzzyconstruction.exam.term.Room;
import org.fuzzyconstruction.exam.term.Schedule;
import org.fuzzyconstruction.exam.term.Share;
import org.fuzzyconstruction.exam.term.Student;
import org.fuzzyconstruction.exam.term.Term;

/**
 * A term restated so that the solver can choose rooms along with periods: an exam that no room holds becomes a few
 * parts that sit together, and each exam or part takes one room.
 */
public final class Parts {
    /** In points of the penalty. It makes the solver leave space to keep lengths apart. */
    private static final int MIXED_LENGTHS = 10;

    private final Term whole;

    /** Those of the term, and last a stand-in for the exams that need none, if there are any. */
    private final List<Room> partRooms;

    private final int[] furtherParts;
    private final List<Exam> exams = new ArrayList<>();
    private final List<Integer> wholeOf = new ArrayList<>();
    private final List<Integer> sizes = new ArrayList<>();
    private final int[] firstPartOf;
    private final Map<String, Long> studentsByBuilding = new HashMap<>();

    public Parts(Term whole) {
        this(whole, new int[whole.exams().size()]);
    }

    private Parts(Term whole, int[] furtherParts) {
        this.whole = whole;
        this.furtherParts = furtherParts;
        partRooms = new ArrayList<>(whole.rooms());
        if (!whole.exams().stream().allMatch(Exam::needsRoom)) {
            partRooms.add(new Room("", (int) Limit.ENROLMENTS.most()));
        }
        int[] wholeSizes = whole.examSizes();
        firstPartOf = new int[wholeSizes.length];
        for (int exam = 0; exam < wholeSizes.length; exam++) {
            firstPartOf[exam] = exams.size();
            divide(exam, wholeSizes[exam]);
        }
    }

    /** With one more part for each exam that the schedule of the whole term leaves out. */
    public Parts finer(Schedule partial) {
        return new Parts(
                whole,
                IntStream.range(0, furtherParts.length)
                        .map(exam ->
                                furtherParts[exam] + (partial.periodOf(exam).isEmpty() ? 1 : 0))
                        .toArray());
    }

    private void divide(int index, int size) {
        var exam = whole.exams().get(index);
        var usable = (exam.needsRoom()
                        ? IntStream.range(0, whole.rooms().size()).filter(exam::mayUse)
                        : IntStream.of(whole.rooms().size()))
                .boxed()
                .sorted(Comparator.comparingInt(room -> -seats(room)))
                .toList();
        boolean isSplit = furtherParts[index] > 0 || seats(usable.get(0)) < size;
        var rooms = isSplit ? inOneBuilding(usable, size) : usable;
        int count = Math.min(Math.min(rooms.size(), Math.max(1, size)), roomsNeeded(rooms, size) + furtherParts[index]);
        int left = size;
        // As equal as the rooms allow, so that the parts fit into as many other rooms as they can.
        for (int part = count - 1; part >= 0; part--) {
            int students = part == 0 ? left : Math.min(seats(rooms.get(part)), left / (part + 1));
            left -= students;
            sizes.add(students);
            wholeOf.add(index);
            exams.add(new Exam(
                    exam.code(),
                    exam.title(),
                    exam.minutes(),
                    "",
                    exam.fixed(),
                    exam.forbidden(),
                    exam.isAlone() && exam.needsRoom() && size > 0,
                    isSplit || partRooms.size() > whole.rooms().size() ? Set.copyOf(rooms) : exam.rooms(),
                    exam.extraTimes()));
        }
    }

    /** The building that needs fewest rooms, and of those the least busy. All the rooms if no building is enough. */
    private List<Integer> inOneBuilding(List<Integer> largestFirst, int size) {
        var chosen = largestFirst.stream()
                .collect(groupingBy(room -> partRooms.get(room).building(), TreeMap::new, toList()))
                .entrySet()
                .stream()
                .filter(building -> building.getValue().size() > 1
                        && building.getValue().stream().mapToLong(this::seats).sum() >= size)
                .min(Comparator.comparingInt(
                                (Map.Entry<String, List<Integer>> building) -> roomsNeeded(building.getValue(), size))
                        .thenComparingLong(building -> studentsByBuilding.getOrDefault(building.getKey(), 0L)));
        chosen.ifPresent(building -> studentsByBuilding.merge(building.getKey(), (long) size, Long::sum));
        return chosen.map(Map.Entry::getValue).orElse(largestFirst);
    }

    private int roomsNeeded(List<Integer> largestFirst, int size) {
        int count = 0;
        for (long seated = 0; count < largestFirst.size() && (count == 0 || seated < size); count++) {
            seated += seats(largestFirst.get(count));
        }
        return count;
    }

    private int seats(int room) {
        return partRooms.get(room).seats();
    }

    public Term term() {
        var rules = whole.rules().withOneRoomEach(MIXED_LENGTHS);
        return new Term(whole.name(), exams, students(), whole.periods(), partRooms, rules, relations());
    }

    /** A student who sits two exams of a group by arrangement needs a seat in both, but must not clash. */
    private List<Student> students() {
        int[] partOf = firstPartOf.clone();
        int[] seatsLeft = sizes.stream().mapToInt(Integer::intValue).toArray();
        var students = new ArrayList<Student>();
        for (var student : whole.students()) {
            var groups = new HashSet<String>();
            var own = IntStream.builder();
            for (int exam : student.exams()) {
                while (seatsLeft[partOf[exam]] == 0) {
                    partOf[exam]++;
                }
                seatsLeft[partOf[exam]]--;
                String group = whole.exams().get(exam).group();
                if (whole.rules().hasSpecialArrangements() && !group.isEmpty() && !groups.add(group)) {
                    students.add(new Student(student.id(), new int[] {partOf[exam]}));
                } else {
                    own.add(partOf[exam]);
                }
            }
            students.add(new Student(student.id(), own.build().toArray()));
        }
        return students;
    }

    private List<Relation> relations() {
        var relations = new ArrayList<Relation>();
        whole.relations()
                .forEach(relation -> relations.add(
                        new Relation(firstPartOf[relation.exam()], relation.kind(), firstPartOf[relation.other()])));
        var firstOfGroup = new HashMap<String, Integer>();
        for (int part = 0; part < exams.size(); part++) {
            int exam = wholeOf.get(part);
            String group = whole.exams().get(exam).group();
            int leader = group.isEmpty() ? firstPartOf[exam] : firstOfGroup.merge(group, part, Math::min);
            if (leader != part) {
                relations.add(new Relation(part, Relation.Kind.TOGETHER, leader));
            }
        }
        return relations;
    }

    /** From a schedule of the parts. An exam has a period only if all its parts have that one. */
    public Schedule join(Schedule ofParts) {
        var schedule = Schedule.empty(whole);
        IntStream.range(0, exams.size())
                .boxed()
                .collect(groupingBy(wholeOf::get))
                .forEach((exam, parts) -> {
                    int period = ofParts.periodIndices()[parts.get(0)];
                    if (parts.stream().allMatch(part -> ofParts.periodIndices()[part] == period)) {
                        var byRoom = new LinkedHashMap<Integer, Integer>();
                        parts.forEach(part -> ofParts.sharesOf(part)
                                .forEach(share -> byRoom.merge(share.room(), share.students(), Integer::sum)));
                        schedule.periodIndices()[exam] = period;
                        schedule.shares()
                                .set(
                                        exam,
                                        byRoom.entrySet().stream()
                                                .filter(entry -> entry.getKey()
                                                        < whole.rooms().size())
                                                .map(entry -> new Share(entry.getKey(), entry.getValue()))
                                                .toList());
                    }
                });
        return schedule;
    }
}
