package org.fuzzyconstruction.contract.lists;

import ai.timefold.solver.core.api.domain.solution.PlanningEntityCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningScore;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.domain.solution.ProblemFactCollectionProperty;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.score.buildin.hardmediumsoft.HardMediumSoftScore;
import ai.timefold.solver.core.config.solver.SolverConfig;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.fuzzyconstruction.contract.Solvers;

/** A list model whose shape, rules and start are drawn. It can count its own score, and a small one its optimum. */
@PlanningSolution
public class Errands {
    static final int LATE_SHIFT = 20;
    private static final int SIDE = 50;
    private static final int HOMES = 2;

    @ValueRangeProvider(id = "errands")
    @ProblemFactCollectionProperty
    public List<Errand> errands = new ArrayList<>();

    @ValueRangeProvider(id = "shifts")
    public List<Integer> shifts = List.of(0, LATE_SHIFT);

    @PlanningEntityCollectionProperty
    public List<Courier> couriers = new ArrayList<>();

    @PlanningScore
    public HardMediumSoftScore score;

    ErrandScores scores = ErrandScores.STREAMS;

    /** Alike couriers with nothing assigned, and room for a tenth more than the loads. */
    static Errands of(long seed, int errandCount, int courierCount, Supplier<Courier> kind, ErrandRule... rules) {
        var random = new SplittableRandom(seed);
        var plan = new Errands();
        plan.drawErrands(errandCount, random);
        int load = plan.errands.stream().mapToInt(errand -> errand.load).sum();
        for (int id = 0; id < courierCount; id++) {
            var courier = kind.get();
            courier.id = id;
            courier.rate = 1;
            courier.capacity = (int) Math.ceil(1.1 * load / courierCount);
            courier.rules = new TreeSet<>(List.of(rules));
            plan.couriers.add(courier);
        }
        for (var errand : plan.errands) {
            int sure = random.nextInt(courierCount);
            for (var courier : plan.couriers) {
                if (courier instanceof Courier.Local local && (courier.id == sure || random.nextBoolean())) {
                    local.district.add(errand);
                }
            }
        }
        return plan;
    }

    /** Uphill is further than downhill, and some short cuts are shorter than the straight way. */
    private void drawErrands(int count, RandomGenerator random) {
        int[][] places = IntStream.range(0, count + HOMES)
                .mapToObj(place -> random.ints(2, 0, SIDE).toArray())
                .toArray(int[][]::new);
        int slope = random.nextInt(2);
        for (int id = 0; id < count; id++) {
            int[] own = places[id];
            var errand = new Errand(id);
            errand.load = random.nextInt(1, 10);
            errand.due = random.nextInt(SIDE, 5 * SIDE);
            errand.prize = random.nextInt(SIDE);
            errand.distances = Arrays.stream(places)
                    .mapToInt(other -> (int) Math.hypot(other[0] - own[0], other[1] - own[1])
                            + slope * Math.max(0, other[1] - own[1]))
                    .toArray();
            errands.add(errand);
        }
        for (int id = 0; id + 1 < count; id += 3) {
            errands.get(id + 1).delivery = errands.get(id);
            errands.get(id).pickup = errands.get(id + 1);
        }
    }

    /** The same for the same seed. */
    static Errands drawn(long seed, int mostErrands, int mostCouriers) {
        var random = new SplittableRandom(seed);
        var rules = Arrays.stream(ErrandRule.values())
                .filter(rule ->
                        random.nextInt(rule == ErrandRule.DISTANCE ? 4 : 3) != 0 == (rule == ErrandRule.DISTANCE))
                .toArray(ErrandRule[]::new);
        List<Supplier<Courier>> kinds =
                List.of(Courier.Pinnable::new, Courier.Choosy::new, Courier.Local::new, Courier.OnShift::new);
        var plan = of(
                random.nextLong(),
                1 + random.nextInt(mostErrands),
                1 + random.nextInt(mostCouriers),
                kinds.get(random.nextInt(kinds.size())),
                rules);
        plan.scores = ErrandScores.values()[random.nextInt(3)];
        if (random.nextBoolean()) {
            plan.couriers.forEach(courier -> {
                courier.home = random.nextInt(HOMES);
                courier.rate = random.nextInt(1, 3);
                courier.capacity += random.nextInt(-2, 5);
            });
        }
        if (random.nextBoolean()) {
            plan.assignSome(random);
        }
        return plan;
    }

    private void assignSome(RandomGenerator random) {
        for (var errand : errands) {
            var courier = couriers.get(random.nextInt(couriers.size()));
            if (random.nextInt(3) > 0 && courier.accepts(errand)) {
                courier.errands().add(errand);
            }
        }
        for (var courier : couriers) {
            if (courier instanceof Courier.Pinnable pinnable) {
                pinnable.pinned = courier.id > 0 && random.nextInt(3) == 0;
                pinnable.pinnedCount = pinnable.pinned
                        ? 0
                        : random.nextInt(1 + courier.errands().size());
            }
        }
    }

    SolverConfig config(String phases) {
        return Solvers.config(phases)
                .withSolutionClass(Errands.class)
                .withEntityClasses(couriers.get(0).getClass())
                .withScoreDirectorFactory(scores.config());
    }

    List<Errand> assigned() {
        return couriers.stream().flatMap(courier -> courier.errands().stream()).toList();
    }

    /** The ids in each list. */
    List<List<Integer>> lists() {
        return couriers.stream()
                .map(courier ->
                        courier.errands().stream().map(errand -> errand.id).toList())
                .toList();
    }

    boolean isInitialised() {
        return couriers.get(0) instanceof Courier.Choosy
                || (assigned().size() == errands.size()
                        && couriers.stream()
                                .noneMatch(courier -> courier instanceof Courier.OnShift own && own.shift == null));
    }

    /** Without Timefold's help. */
    HardMediumSoftScore recount() {
        return couriers.stream()
                .map(courier -> ErrandRule.scoreOf(courier, courier))
                .reduce(scoreOfPairs(), HardMediumSoftScore::add);
    }

    HardMediumSoftScore scoreOfPairs() {
        var sum = HardMediumSoftScore.ZERO;
        for (var one : couriers) {
            for (var other : couriers.subList(one.id + 1, couriers.size())) {
                sum = sum.add(ErrandRule.scoreOf(one, other));
            }
        }
        return sum;
    }

    /** Tries every solution. It leaves only what is pinned. */
    HardMediumSoftScore optimum() {
        couriers.forEach(courier -> courier.errands()
                .subList(courier.pinnedCount(), courier.errands().size())
                .clear());
        var pinned = assigned();
        return optimumWith(
                errands.stream().filter(errand -> !pinned.contains(errand)).toList());
    }

    private HardMediumSoftScore optimumWith(List<Errand> waiting) {
        if (waiting.isEmpty()) {
            return optimumOfShifts(0);
        }
        var rest = waiting.subList(1, waiting.size());
        var found = new ArrayList<HardMediumSoftScore>();
        if (couriers.get(0) instanceof Courier.Choosy) {
            found.add(optimumWith(rest));
        }
        for (var courier : couriers) {
            boolean isOpen = courier.accepts(waiting.get(0)) && !courier.isPinned();
            for (int index = courier.pinnedCount();
                    isOpen && index <= courier.errands().size();
                    index++) {
                courier.errands().add(index, waiting.get(0));
                found.add(optimumWith(rest));
                courier.errands().remove(index);
            }
        }
        return Collections.max(found);
    }

    private HardMediumSoftScore optimumOfShifts(int from) {
        if (from == couriers.size() || !(couriers.get(from) instanceof Courier.OnShift courier)) {
            return recount();
        }
        return Collections.max(shifts.stream()
                .map(shift -> {
                    courier.shift = shift;
                    return optimumOfShifts(from + 1);
                })
                .toList());
    }
}
