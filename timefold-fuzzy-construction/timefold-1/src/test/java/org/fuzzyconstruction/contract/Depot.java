package org.fuzzyconstruction.contract;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.entity.PlanningPin;
import ai.timefold.solver.core.api.domain.lookup.PlanningId;
import ai.timefold.solver.core.api.domain.solution.PlanningEntityCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningScore;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.domain.variable.InverseRelationShadowVariable;
import ai.timefold.solver.core.api.domain.variable.PlanningVariable;
import ai.timefold.solver.core.api.score.buildin.hardsoft.HardSoftScore;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Duties that need a start and may have a crew, with shadow variables of every kind. A subclass of the duty declares how those are set. */
@PlanningSolution
public class Depot {
    @ValueRangeProvider
    public List<Integer> starts;

    @ValueRangeProvider
    @PlanningEntityCollectionProperty
    public List<Crew> crews = new ArrayList<>();

    @PlanningEntityCollectionProperty
    public List<Duty> duties = new ArrayList<>();

    @PlanningScore
    public HardSoftScore score;

    @PlanningEntity
    public static class Crew {
        @PlanningId
        public Integer id;

        @InverseRelationShadowVariable(sourceVariableName = "crew")
        public List<Duty> duties = new ArrayList<>();
    }

    @PlanningEntity
    public static class Duty {
        @PlanningId
        public Integer id;

        public int line;
        public int length;
        public int due;
        /** By start. A good plan costs little, and a random one more than an int holds. */
        public int[] prices;

        public Duty before;
        public List<Duty> after = new ArrayList<>();

        @PlanningPin
        public boolean isPinned;

        @PlanningVariable
        public Integer start;

        @PlanningVariable(allowsUnassigned = true)
        public Crew crew;

        /** The shadow of its own start. */
        protected Integer end;
        /** The shadow of another's. */
        protected Integer ready;

        /** Whether it refuses to lose that. */
        public boolean insistsOnReady;

        protected void takeReady(Integer time) {
            if (insistsOnReady && time == null && findReady() != null) {
                throw new IllegalArgumentException("Not ready.");
            }
            ready = time;
        }

        public Integer findEnd() {
            return start == null ? null : start + length;
        }

        public Integer findReady() {
            return before == null ? null : before.findEnd();
        }
    }

    /** Only the pinned duties have values. */
    static Depot random(Random random, Supplier<Duty> newDuty) {
        var depot = new Depot();
        depot.starts = IntStream.range(0, 6 + random.nextInt(20)).boxed().toList();
        for (int id = 2 + random.nextInt(3); id > 0; id--) {
            var crew = new Crew();
            crew.id = id;
            depot.crews.add(crew);
        }
        int count = 8 + random.nextInt(14);
        boolean hasPins = random.nextBoolean();
        for (int id = 0; id < count; id++) {
            var duty = newDuty.get();
            duty.id = id;
            duty.line = random.nextInt(3);
            duty.length = 1 + random.nextInt(3);
            duty.due = random.nextInt(depot.starts.size());
            duty.prices = depot.starts.stream()
                    .mapToInt(start -> random.nextInt(3) == 0 ? random.nextInt(100) : Integer.MAX_VALUE / 5)
                    .toArray();
            duty.prices[duty.due] = 50;
            if (id % 3 > 0) {
                duty.before = depot.duties.get(id - 1);
                duty.before.after.add(duty);
            }
            if (hasPins && id % 5 == 4) {
                duty.isPinned = true;
                duty.start = duty.due;
                duty.crew = depot.crews.get(0);
                duty.crew.duties.add(duty);
            }
            depot.duties.add(duty);
        }
        return depot.withShadows();
    }

    private Depot withShadows() {
        for (var duty : duties) {
            duty.end = duty.findEnd();
            duty.ready = duty.findReady();
        }
        return this;
    }

    /** Gives every duty a start. */
    Depot onTime() {
        duties.forEach(duty -> duty.start = duty.due);
        return withShadows();
    }

    long price() {
        return duties.stream().mapToLong(duty -> duty.prices[duty.start]).sum();
    }
}
