package org.fuzzyconstruction.benchmarks.courses;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Simulated annealing that is written for track 3 alone, as a measure of what the plugin's generality costs. Its one move gives a
 * lecture a period and a room, and swaps it with the lecture that is there. It never breaks a hard rule.
 */
public final class CurriculaAnnealer {
    private static final double HOT = 6;
    private static final double COLD = 0.12;
    private static final int MOVES_PER_LOOK = 4096;
    private static final int FREE = -1;

    private final Curricula plan;
    private final int hours;
    private final int roomCount;
    private final int[] courseOf;
    private final int[] periodOf;
    private final int[] roomOf;
    private final int[][] occupants;
    /** From here on, by course. */
    private final int[][] rivals;

    private final int[][] curricula;
    private final int[][] seatCosts;
    private final int[] leastDays;
    /** For each period: the lectures of its rivals there, and one more if it is unavailable. */
    private final int[][] obstacles;

    private final int[][] onDay;
    private final int[][] inRoom;
    private final int[] daysUsed;
    /** By curriculum and day, a bit for each hour with a lecture. */
    private final int[][] taught;

    private long moves;

    /** The plan must be feasible. */
    public CurriculaAnnealer(Curricula plan) {
        this.plan = plan;
        var courses =
                plan.lectures.stream().map(Curricula.Lecture::course).distinct().toList();
        var names = courses.stream()
                .flatMap(course -> course.curricula.stream())
                .distinct()
                .toList();
        hours = 1 + plan.periods.stream().mapToInt(Period::hour).max().orElseThrow();
        roomCount = plan.rooms.size();
        courseOf = plan.lectures.stream()
                .mapToInt(lecture -> courses.indexOf(lecture.course()))
                .toArray();
        periodOf = new int[courseOf.length];
        roomOf = new int[courseOf.length];
        occupants = new int[plan.periods.size()][roomCount];
        Arrays.stream(occupants).forEach(rooms -> Arrays.fill(rooms, FREE));
        rivals = courses.stream()
                .map(course -> IntStream.range(0, courses.size())
                        .filter(other -> course.conflictsWith(courses.get(other)))
                        .toArray())
                .toArray(int[][]::new);
        curricula = courses.stream()
                .map(course ->
                        course.curricula.stream().mapToInt(names::indexOf).toArray())
                .toArray(int[][]::new);
        seatCosts = courses.stream()
                .map(course -> plan.rooms.stream()
                        .mapToInt(room -> Math.max(0, course.students - room.seats()))
                        .toArray())
                .toArray(int[][]::new);
        leastDays = courses.stream().mapToInt(course -> course.leastDays).toArray();
        obstacles = new int[courses.size()][occupants.length];
        plan.absences.forEach(absence ->
                obstacles[courses.indexOf(absence.course())][absence.period().number()]++);
        onDay = new int[courses.size()][occupants.length / hours];
        inRoom = new int[courses.size()][roomCount];
        daysUsed = new int[courses.size()];
        taught = new int[names.size()][occupants.length / hours];
        for (int lecture = 0; lecture < courseOf.length; lecture++) {
            var own = plan.lectures.get(lecture);
            put(lecture, own.period().number(), plan.rooms.indexOf(own.room()));
            Arrays.stream(rivals[courseOf[lecture]])
                    .forEach(rival -> obstacles[rival][own.period().number()]++);
        }
    }

    /** Leaves the result in the plan. Returns by how much its cost has changed. */
    public long run(double seconds, long seed) {
        var random = new SplittableRandom(seed);
        long start = System.nanoTime();
        long change = 0;
        for (double progress = 0; progress < 1; progress = (double) (System.nanoTime() - start) / 1e9 / seconds) {
            double temperature = HOT * Math.pow(COLD / HOT, progress);
            for (int i = 0; i < MOVES_PER_LOOK; i++, moves++) {
                change += offer(
                        random.nextInt(courseOf.length),
                        random.nextInt(occupants.length),
                        random.nextInt(roomCount),
                        temperature,
                        random);
            }
        }
        for (int lecture = 0; lecture < courseOf.length; lecture++) {
            plan.lectures.get(lecture).period = plan.periods.get(periodOf[lecture]);
            plan.lectures.get(lecture).room = plan.rooms.get(roomOf[lecture]);
        }
        return change;
    }

    /** Those that broke a hard rule too. */
    public long moves() {
        return moves;
    }

    private int offer(int lecture, int period, int room, double temperature, SplittableRandom random) {
        int other = occupants[period][room];
        int formerPeriod = periodOf[lecture];
        int formerRoom = roomOf[lecture];
        if (other == lecture || (period != formerPeriod && !fits(lecture, period, other, formerPeriod))) {
            return 0;
        }
        int change = exchange(lecture, period, room, other, formerPeriod, formerRoom);
        if (change > 0 && random.nextDouble() >= Math.exp(-change / temperature)) {
            exchange(lecture, formerPeriod, formerRoom, other, period, room);
            return 0;
        }
        if (period != formerPeriod) {
            block(lecture, formerPeriod, period);
            block(other, period, formerPeriod);
        }
        return change;
    }

    private boolean fits(int lecture, int period, int other, int otherPeriod) {
        if (other == FREE) {
            return obstacles[courseOf[lecture]][period] == 0;
        }
        int here = obstacles[courseOf[lecture]][period];
        return here <= 1
                && here == obstacles[courseOf[other]][otherPeriod]
                && (here == 0 || Arrays.binarySearch(rivals[courseOf[lecture]], courseOf[other]) >= 0);
    }

    private void block(int lecture, int from, int to) {
        for (int i = 0; lecture != FREE && i < rivals[courseOf[lecture]].length; i++) {
            obstacles[rivals[courseOf[lecture]][i]][from]--;
            obstacles[rivals[courseOf[lecture]][i]][to]++;
        }
    }

    private int exchange(int lecture, int period, int room, int other, int otherPeriod, int otherRoom) {
        int change = count(lecture, -1) + (other == FREE ? 0 : count(other, -1) + put(other, otherPeriod, otherRoom));
        return change + put(lecture, period, room);
    }

    private int put(int lecture, int period, int room) {
        periodOf[lecture] = period;
        roomOf[lecture] = room;
        return count(lecture, 1);
    }

    /** Adds a lecture where it stands, or takes it away. Returns what that adds to the cost. */
    private int count(int lecture, int sign) {
        int course = courseOf[lecture];
        int day = periodOf[lecture] / hours;
        int room = roomOf[lecture];
        occupants[periodOf[lecture]][room] = sign > 0 ? lecture : FREE;
        int change = sign * seatCosts[course][room] - 5 * Math.max(0, leastDays[course] - daysUsed[course]);
        inRoom[course][room] += sign;
        change += inRoom[course][room] == Math.max(0, sign) ? sign : 0;
        onDay[course][day] += sign;
        daysUsed[course] += onDay[course][day] == Math.max(0, sign) ? sign : 0;
        for (int curriculum : curricula[course]) {
            int before = taught[curriculum][day];
            taught[curriculum][day] ^= 1 << (periodOf[lecture] - day * hours);
            change += 2 * (isolated(taught[curriculum][day]) - isolated(before));
        }
        return change + 5 * Math.max(0, leastDays[course] - daysUsed[course]);
    }

    private static int isolated(int hours) {
        return Integer.bitCount(hours & ~(hours << 1) & ~(hours >> 1));
    }
}
