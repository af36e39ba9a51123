package org.fuzzyconstruction.contract;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.entity.PlanningPin;
import ai.timefold.solver.core.api.domain.lookup.PlanningId;
import ai.timefold.solver.core.api.domain.solution.PlanningEntityCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningScore;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.domain.variable.PlanningVariable;
import ai.timefold.solver.core.api.domain.variable.ShadowSources;
import ai.timefold.solver.core.api.domain.variable.ShadowVariable;
import ai.timefold.solver.core.api.score.buildin.hardsoft.HardSoftScore;
import ai.timefold.solver.core.api.score.calculator.EasyScoreCalculator;
import ai.timefold.solver.core.config.score.director.ScoreDirectorFactoryConfig;
import ai.timefold.solver.core.config.solver.SolverConfig;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.fuzzyconstruction.ConflictModel;

/**
 * A small model of many shapes, drawn from a seed: inherited variables, leaders and followers, optional variables, own
 * ranges, comparators, pins and planned entities, under rules over one, two and all entities.
 */
@PlanningSolution
public class Workshop {
    @ValueRangeProvider(id = "slots")
    public List<Integer> slots;

    @ValueRangeProvider(id = "rooms")
    public List<Integer> rooms;

    @PlanningEntityCollectionProperty
    public List<Activity> activities = new ArrayList<>();

    @PlanningEntityCollectionProperty
    public List<Order> orders = new ArrayList<>();

    @PlanningEntityCollectionProperty
    public List<Lesson> lessons = new ArrayList<>();

    @PlanningScore
    public HardSoftScore score;

    public long seed;
    public int clashPercent;
    public int leastSpread;
    public int roomBudget;
    public int hardPenaltyIfUnassigned;
    public int mostProfit;
    public boolean isOnlyDown;

    @PlanningEntity(comparatorClass = ByRank.class)
    public abstract static class Activity {
        @PlanningId
        public Integer id;

        public int rank;

        @PlanningPin
        public boolean pinned;

        @PlanningVariable(valueRangeProviderRefs = "rooms", comparatorClass = Descending.class)
        public Integer room;

        abstract Integer period();
    }

    @PlanningEntity
    public static class Leader extends Activity {
        @PlanningVariable(valueRangeProviderRefs = "slots")
        public Integer slot;

        @Override
        Integer period() {
            return slot;
        }
    }

    @PlanningEntity
    public static class Follower extends Activity {
        public Leader leader;

        @ShadowVariable(supplierName = "leadersSlot")
        public Integer sharedSlot;

        @ShadowSources("leader.slot")
        public Integer leadersSlot() {
            return leader.slot;
        }

        @Override
        Integer period() {
            return sharedSlot;
        }
    }

    @PlanningEntity
    public static class Order {
        @PlanningId
        public Integer id;

        @ValueRangeProvider(id = "window")
        public List<Integer> window;

        @PlanningVariable(valueRangeProviderRefs = "window", allowsUnassigned = true)
        public Integer slot;
    }

    @PlanningEntity
    public static class Lesson {
        @PlanningId
        public Integer id;

        @PlanningVariable(valueRangeProviderRefs = "slots")
        public Integer slot;

        @PlanningVariable(valueRangeProviderRefs = "rooms", allowsUnassigned = true)
        public Integer assistant;
    }

    /** Declares no variable of its own. */
    @PlanningEntity
    public static class EveningLesson extends Lesson {}

    public static class ByRank implements Comparator<Activity> {
        @Override
        public int compare(Activity a, Activity b) {
            return a.rank - b.rank;
        }
    }

    public static class Descending implements Comparator<Integer> {
        @Override
        public int compare(Integer a, Integer b) {
            return b - a;
        }
    }

    /** Knows the clashes among lessons, and nothing else. */
    public static class LessonClashes implements ConflictModel<Workshop, Lesson, Integer> {
        @Override
        public List<Lesson> entities(Workshop workshop) {
            return workshop.lessons;
        }

        @Override
        public void conflicts(Workshop workshop, Conflicts<Lesson> conflicts) {
            workshop.lessons.forEach(a -> workshop.lessons.stream()
                    .filter(b -> workshop.clash(a.id, b.id))
                    .forEach(b -> conflicts.add(a, b, 1)));
        }
    }

    public static class Calculator implements EasyScoreCalculator<Workshop, HardSoftScore> {
        @Override
        public HardSoftScore calculateScore(Workshop workshop) {
            return workshop.recount();
        }
    }

    private record Booking(int id, int slot, Integer room) {}

    HardSoftScore recount() {
        var bookings = new ArrayList<Booking>();
        activities.stream()
                .filter(activity -> activity.period() != null && activity.room != null)
                .forEach(activity -> bookings.add(new Booking(activity.id, activity.period(), activity.room)));
        orders.stream().filter(it -> it.slot != null).forEach(it -> bookings.add(new Booking(it.id, it.slot, null)));
        lessons.stream()
                .filter(lesson -> lesson.slot != null)
                .forEach(lesson -> bookings.add(new Booking(lesson.id, lesson.slot, lesson.assistant)));
        int hard = hardPenaltyIfUnassigned
                * (int) orders.stream().filter(order -> order.slot == null).count();
        int soft = 0;
        int roomSpend = 0;
        for (var a : bookings) {
            hard += draw(a.id, -1 - a.slot, 12) == 0 ? 1 : 0;
            soft += draw(a.id, -100 - a.slot, 4) - draw(a.id, -200, mostProfit + 1);
            soft += a.room == null ? 0 : draw(a.id, -300 - a.room, 3) - draw(a.id, -400, mostProfit + 1);
            roomSpend += a.room == null ? 0 : a.room;
            for (var b : bookings) {
                boolean sharesRoom = a.id < b.id && a.room != null && a.room.equals(b.room);
                hard += a.slot == b.slot && (sharesRoom || clash(a.id, b.id)) ? 1 : 0;
                soft += Math.abs(a.slot - b.slot) == 1 && clash(a.id, b.id) ? 1 : 0;
            }
        }
        int spread = (int) bookings.stream().map(Booking::slot).distinct().count();
        hard += (spread == 0 ? 0 : Math.max(0, leastSpread - spread)) + Math.max(0, roomSpend - roomBudget);
        return HardSoftScore.of(-hard, -soft);
    }

    private boolean clash(int a, int b) {
        return a < b && draw(a, b, 100) < clashPercent;
    }

    private int draw(int a, int b, int bound) {
        return new SplittableRandom(seed * 1_000_003 + a * 1009L + b).nextInt(bound);
    }

    SolverConfig config(String phases) {
        return Solvers.config(phases)
                .withSolutionClass(Workshop.class)
                .withEntityClasses(
                        Activity.class, Leader.class, Follower.class, Order.class, Lesson.class, EveningLesson.class)
                .withScoreDirectorFactory(new ScoreDirectorFactoryConfig()
                        .withEasyScoreCalculatorClass(Calculator.class)
                        .withInitializingScoreTrend(isOnlyDown ? "ONLY_DOWN" : "ANY"));
    }

    boolean isInitialised() {
        return activities.stream().allMatch(activity -> activity.room != null && activity.period() != null)
                && lessons.stream().allMatch(lesson -> lesson.slot != null);
    }

    /** With nothing in it, and no rule but the clashes. */
    static Workshop empty(long seed, int slotCount, int roomCount, int clashPercent) {
        var workshop = new Workshop();
        workshop.seed = seed;
        workshop.slots = IntStream.range(0, slotCount).boxed().toList();
        workshop.rooms = IntStream.range(0, roomCount).boxed().toList();
        workshop.clashPercent = clashPercent;
        workshop.roomBudget = 1000;
        return workshop;
    }

    static Workshop drawn(long seed) {
        var random = new Random(seed);
        var workshop = empty(seed, 2 + random.nextInt(10), 1 + random.nextInt(3), random.nextInt(60));
        workshop.isOnlyDown = random.nextInt(4) == 0;
        workshop.roomBudget = random.nextInt(3) == 0 ? random.nextInt(8) : 1000;
        if (!workshop.isOnlyDown) {
            workshop.leastSpread = random.nextInt(3) == 0 ? random.nextInt(6) : 0;
            workshop.hardPenaltyIfUnassigned = Math.max(0, random.nextInt(6) - 3);
            workshop.mostProfit = random.nextInt(8);
        }
        for (int left = 1 + random.nextInt(14), kinds = 1 + random.nextInt(7); left > 0; ) {
            int kind = 1 << random.nextInt(3);
            if ((kind & kinds) != 0) {
                workshop.add(kind, 20 * left--, random);
            }
        }
        return workshop;
    }

    private void add(int kind, int id, Random random) {
        Integer planned = random.nextInt(5) == 0 ? slots.get(random.nextInt(slots.size())) : null;
        if (kind == 1) {
            var leader = addLeader(id, random.nextInt(3));
            leader.rank = random.nextInt(4);
            leader.slot = planned;
            leader.room = planned != null && random.nextBoolean() ? 0 : null;
            leader.pinned = leader.room != null && random.nextBoolean();
        } else if (kind == 2) {
            var order = new Order();
            order.id = id;
            order.window = slots.stream()
                    .filter(slot -> slot.equals(planned) || slot == 0 || random.nextBoolean())
                    .toList();
            order.slot = planned;
            orders.add(order);
        } else {
            var lesson = random.nextBoolean() ? new Lesson() : new EveningLesson();
            lesson.id = id;
            lesson.slot = planned;
            lessons.add(lesson);
        }
    }

    Leader addLeader(int id, int followerCount) {
        var leader = new Leader();
        leader.id = id;
        activities.add(leader);
        for (int i = 1; i <= followerCount; i++) {
            var follower = new Follower();
            follower.id = id + i;
            follower.leader = leader;
            activities.add(follower);
        }
        return leader;
    }
}
