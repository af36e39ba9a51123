package org.fuzzyconstruction.contract.lists;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.entity.PlanningPin;
import ai.timefold.solver.core.api.domain.entity.PlanningPinToIndex;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.domain.variable.PlanningListVariable;
import ai.timefold.solver.core.api.domain.variable.PlanningVariable;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/** Has a list of errands. Each subclass declares that in its own way. */
public abstract class Courier {
    int id;
    int home;
    int capacity;
    int rate;
    Set<ErrandRule> rules;

    /** Runs in the score code. */
    Consumer<Courier> onScore = courier -> {};

    abstract List<Errand> errands();

    int pinnedCount() {
        return 0;
    }

    boolean isPinned() {
        return false;
    }

    boolean accepts(Errand errand) {
        return true;
    }

    int start() {
        return 0;
    }

    int distanceHome(Errand errand) {
        return errand.distances[errand.distances.length - 1 - home];
    }

    /** The time at which it reaches each errand. */
    int[] arrivals() {
        var errands = errands();
        var arrivals = new int[errands.size()];
        for (int i = 0; i < arrivals.length; i++) {
            arrivals[i] = i == 0
                    ? start() + distanceHome(errands.get(0))
                    : arrivals[i - 1] + errands.get(i - 1).distances[errands.get(i).id];
        }
        return arrivals;
    }

    int distance() {
        int last = errands().size() - 1;
        return last < 0
                ? 0
                : arrivals()[last] - start() + distanceHome(errands().get(last));
    }

    int lateness() {
        int[] arrivals = arrivals();
        return IntStream.range(0, arrivals.length)
                .map(i -> Math.max(0, arrivals[i] - errands().get(i).due))
                .sum();
    }

    int sum(ToIntFunction<Errand> measure) {
        return errands().stream().mapToInt(measure).sum();
    }

    @PlanningEntity
    public static class Pinnable extends Courier {
        @PlanningListVariable(valueRangeProviderRefs = "errands")
        public List<Errand> errands = new ArrayList<>();

        @PlanningPin
        public boolean pinned;

        @PlanningPinToIndex
        public int pinnedCount;

        @Override
        List<Errand> errands() {
            return errands;
        }

        @Override
        int pinnedCount() {
            return pinned ? errands.size() : pinnedCount;
        }

        @Override
        boolean isPinned() {
            return pinned;
        }
    }

    @PlanningEntity
    public static class Choosy extends Courier {
        @PlanningListVariable(valueRangeProviderRefs = "errands", allowsUnassignedValues = true)
        public List<Errand> errands = new ArrayList<>();

        @Override
        List<Errand> errands() {
            return errands;
        }
    }

    @PlanningEntity
    public static class Local extends Courier {
        @ValueRangeProvider(id = "district")
        public List<Errand> district = new ArrayList<>();

        @PlanningListVariable(valueRangeProviderRefs = "district")
        public List<Errand> errands = new ArrayList<>();

        @Override
        List<Errand> errands() {
            return errands;
        }

        @Override
        boolean accepts(Errand errand) {
            return district.contains(errand);
        }
    }

    @PlanningEntity
    public static class OnShift extends Courier {
        @PlanningVariable(valueRangeProviderRefs = "shifts")
        public Integer shift;

        @PlanningListVariable(valueRangeProviderRefs = "errands")
        public List<Errand> errands = new ArrayList<>();

        @Override
        List<Errand> errands() {
            return errands;
        }

        @Override
        int start() {
            return shift == null ? 0 : shift;
        }
    }
}
