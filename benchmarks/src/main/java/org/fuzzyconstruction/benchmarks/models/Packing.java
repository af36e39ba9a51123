package org.fuzzyconstruction.benchmarks.models;

import static ai.timefold.solver.core.api.score.stream.ConstraintCollectors.countDistinct;
import static ai.timefold.solver.core.api.score.stream.ConstraintCollectors.sum;
import static java.util.Objects.requireNonNull;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.solution.PlanningEntityCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningScore;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.domain.variable.PlanningVariable;
import ai.timefold.solver.core.api.score.buildin.hardsoft.HardSoftScore;
import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.score.stream.ConstraintProvider;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Processes on machines with little room to spare. Each service must cover a least number of locations, a hard rule
 * that its first process breaks wherever it goes.
 */
@PlanningSolution
public class Packing implements Plan<HardSoftScore> {
    static final Model<HardSoftScore> MODEL = new Model<>(
            "packing with a spread",
            Packing::planted,
            Packing.class,
            List.of(Process.class),
            Constraints.class,
            Model.DEFAULT_CONSTRUCTION);

    private static final int MACHINES = 120;
    private static final int LOCATIONS = 8;
    private static final int SERVICES = 200;
    private static final int SPARE_PERCENT = 4;

    @ValueRangeProvider
    List<Machine> machines = new ArrayList<>();

    @PlanningEntityCollectionProperty
    List<Process> processes = new ArrayList<>();

    @PlanningScore
    private @Nullable HardSoftScore score;

    static Packing planted(long seed) {
        var draws = new Draws(seed);
        var centre = new Packing();
        var hosted =
                Stream.<List<Process>>generate(ArrayList::new).limit(MACHINES).toList();
        for (int id = 0; id < SERVICES; id++) {
            var hosts = draws.permutation(MACHINES).subList(0, draws.between(3, 9));
            int spread = (int)
                    hosts.stream().map(host -> host % LOCATIONS).distinct().count();
            var service = new Service(id, spread, draws.between(1, 16), draws.between(1, 32));
            hosts.forEach(host -> hosted.get(host).add(new Process(service)));
        }
        for (int id = 0; id < MACHINES; id++) {
            var guests = hosted.get(id);
            var machine = new Machine(
                    id,
                    id % LOCATIONS,
                    capacityFor(guests, Process::cores),
                    capacityFor(guests, Process::memory),
                    draws.between(1, 5));
            guests.forEach(process -> process.machine = machine);
            centre.machines.add(machine);
            centre.processes.addAll(guests);
        }
        centre.processes = draws.shuffled(centre.processes);
        return centre;
    }

    private static int capacityFor(List<Process> guests, ToIntFunction<Process> need) {
        return guests.stream().mapToInt(need).sum() * (100 + SPARE_PERCENT) / 100;
    }

    @Override
    public List<Process> entities() {
        return processes;
    }

    @Override
    public @Nullable HardSoftScore score() {
        return score;
    }

    public record Machine(int id, int location, int cores, int memory, int pricePerCore) {}

    /** The cores and memory are those of each of its processes. */
    public record Service(int id, int leastLocations, int cores, int memory) {}

    @PlanningEntity(comparatorClass = Difficulty.class)
    public static class Process implements Entity {
        Service service;

        @PlanningVariable
        @Nullable
        Machine machine;

        /** For Timefold's cloner, which fills in the fields. */
        @SuppressWarnings("NullAway.Init")
        Process() {}

        Process(Service service) {
            this.service = service;
        }

        int cores() {
            return service.cores;
        }

        int memory() {
            return service.memory;
        }

        Machine machine() {
            return requireNonNull(machine);
        }

        @Override
        public boolean isLeftOut() {
            return machine == null;
        }

        @Override
        public void unassign() {
            machine = null;
        }
    }

    public static final class Difficulty implements Comparator<Process> {
        @Override
        public int compare(Process a, Process b) {
            return Integer.compare(a.cores() * a.memory(), b.cores() * b.memory());
        }
    }

    public static final class Constraints implements ConstraintProvider {
        @Override
        public Constraint[] defineConstraints(ConstraintFactory factory) {
            return new Constraint[] {
                overload(factory, "Too few cores", Process::cores, Machine::cores),
                overload(factory, "Too little memory", Process::memory, Machine::memory),
                tooFewLocations(factory),
                price(factory)
            };
        }

        private static Constraint overload(
                ConstraintFactory factory, String name, ToIntFunction<Process> need, ToIntFunction<Machine> capacity) {
            return factory.forEach(Process.class)
                    .groupBy(Process::machine, sum(need))
                    .filter((machine, load) -> load > capacity.applyAsInt(machine))
                    .penalize(HardSoftScore.ONE_HARD, (machine, load) -> load - capacity.applyAsInt(machine))
                    .asConstraint(name);
        }

        private static Constraint tooFewLocations(ConstraintFactory factory) {
            return factory.forEach(Process.class)
                    .groupBy(process -> process.service, countDistinct((Process process) -> process.machine().location))
                    .filter((service, locations) -> locations < service.leastLocations)
                    .penalize(HardSoftScore.ONE_HARD, (service, locations) -> service.leastLocations - locations)
                    .asConstraint("Too few locations");
        }

        private static Constraint price(ConstraintFactory factory) {
            return factory.forEach(Process.class)
                    .penalize(HardSoftScore.ONE_SOFT, process -> process.cores() * process.machine().pricePerCore)
                    .asConstraint("Price");
        }
    }
}
