package org.fuzzyconstruction.contract;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.entity.PlanningPin;
import ai.timefold.solver.core.api.domain.lookup.PlanningId;
import ai.timefold.solver.core.api.domain.solution.ConstraintWeightOverrides;
import ai.timefold.solver.core.api.domain.solution.PlanningEntityCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningScore;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.domain.solution.ProblemFactCollectionProperty;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.domain.variable.PlanningVariable;
import ai.timefold.solver.core.api.score.buildin.hardmediumsoft.HardMediumSoftScore;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Jobs with three variables and breaks with one, some pinned, for whichever constraints a test draws. */
@PlanningSolution
public class Medley {
    @ValueRangeProvider(id = "starts")
    public List<Integer> starts;

    @ValueRangeProvider(id = "rooms")
    @ProblemFactCollectionProperty
    public List<Room> rooms;

    @ValueRangeProvider(id = "helpers")
    public List<String> helpers = List.of("a", "bb", "ccc");

    @ProblemFactCollectionProperty
    public List<Tie> ties = new ArrayList<>();

    @PlanningEntityCollectionProperty
    public List<Job> jobs = new ArrayList<>();

    @PlanningEntityCollectionProperty
    public List<Pause> pauses = new ArrayList<>();

    public ConstraintWeightOverrides<HardMediumSoftScore> overrides = ConstraintWeightOverrides.none();

    @PlanningScore
    public HardMediumSoftScore score;

    public record Room(int id, int floor, int seats, int power) {}

    public record Tie(int earlier, int later, int weight) {}

    @PlanningEntity
    public static class Job {
        @PlanningId
        public Integer id;

        public int team;
        public int length;
        public int size;
        public Job mate;
        public Runnable onRead = () -> {};

        @PlanningPin
        public boolean isPinned;

        @PlanningVariable(valueRangeProviderRefs = "starts")
        public Integer start;

        @PlanningVariable(valueRangeProviderRefs = "rooms")
        public Room room;

        @PlanningVariable(valueRangeProviderRefs = "helpers", allowsUnassigned = true)
        public String helper;

        int team() {
            onRead.run();
            return team;
        }

        int end() {
            return start + length;
        }
    }

    @PlanningEntity
    public static class Pause {
        public int team;

        @PlanningVariable(valueRangeProviderRefs = "starts")
        public Integer start;
    }

    /** It comes assigned. With many starts, learning looks for costs that depend only on a distance. */
    static Medley random(Random random) {
        var medley = new Medley();
        medley.starts = IntStream.range(0, random.nextInt(4) == 0 ? 70 : 4 + random.nextInt(6))
                .boxed()
                .toList();
        medley.rooms = IntStream.range(0, 2 + random.nextInt(3))
                .mapToObj(id -> new Room(id, id / 2, 3 + random.nextInt(8), random.nextInt(9)))
                .toList();
        int count = 6 + random.nextInt(10);
        boolean hasPins = random.nextBoolean();
        for (int id = 0; id < count; id++) {
            medley.addJob(id, random).isPinned = hasPins && id % 5 == 0;
            medley.ties.add(new Tie(random.nextInt(count), id, 1 + random.nextInt(4)));
        }
        for (int team = 0; team < 3; team++) {
            var pause = new Pause();
            pause.team = team;
            pause.start = random.nextInt(medley.starts.size());
            medley.pauses.add(pause);
        }
        return medley;
    }

    Job addJob(int id, Random random) {
        var job = new Job();
        job.id = id;
        job.team = random.nextInt(3);
        job.length = 1 + random.nextInt(3);
        job.size = 1 + random.nextInt(6);
        job.mate = jobs.isEmpty() ? job : jobs.get(jobs.size() - 1);
        job.start = random.nextInt(starts.size());
        job.room = rooms.get(random.nextInt(rooms.size()));
        job.helper = random.nextInt(4) == 0 ? null : helpers.get(random.nextInt(3));
        jobs.add(job);
        return job;
    }
}
