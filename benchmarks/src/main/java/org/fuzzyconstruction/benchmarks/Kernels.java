package org.fuzzyconstruction.benchmarks;

import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.fuzzyconstruction.exam.domain.Slot;
import org.fuzzyconstruction.exam.domain.Timetable;
import org.fuzzyconstruction.exam.experiment.University;
import org.fuzzyconstruction.exam.term.Period;
import org.fuzzyconstruction.internal.annealing.move.Adjacency;
import org.fuzzyconstruction.internal.annealing.move.KempeChain;
import org.fuzzyconstruction.internal.conflicts.CompiledModel;
import org.fuzzyconstruction.internal.conflicts.ConflictGraph;
import org.fuzzyconstruction.internal.conflicts.ConflictState;
import org.fuzzyconstruction.internal.conflicts.ItemMove;
import org.fuzzyconstruction.internal.conflicts.ModelDraft;
import org.fuzzyconstruction.internal.conflicts.RoomsDraft;
import org.fuzzyconstruction.internal.conflicts.SlotCosts;
import org.fuzzyconstruction.internal.construction.ordering.Ordering;
import org.fuzzyconstruction.internal.construction.ordering.Traits;
import org.fuzzyconstruction.internal.construction.pass.ConflictBoard;
import org.fuzzyconstruction.internal.construction.pass.Construction;
import org.fuzzyconstruction.internal.construction.pass.Pass;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** JMH benchmarks of the two inner loops, on a generated university with the exams and students of car-s-91. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(1)
public class Kernels {
    private static final int PERIODS = 35;
    private static final Ordering SD_LE = Ordering.of(Ordering.DEFAULT_MEASURES, null, null);

    private final CompiledModel model =
            model(Timetable.of(new University(682, 16_925, 1).term(Period.numbered(PERIODS))));
    private final Traits traits = Traits.of(model);
    private final ConflictBoard board = new ConflictBoard(model, model.emptyPlacement());
    private final ConflictState state = new ConflictState(model, null);
    private final KempeChain chain = new KempeChain(state, new Adjacency(model));
    private final SplittableRandom random = new SplittableRandom(1);

    public Kernels() {
        state.restore(pass().placement());
    }

    /** One SD+LE pass, with its weights inferred afresh. */
    @Benchmark
    public final Construction pass() {
        return new Pass(board, SD_LE.on(board, traits), () -> false).construct(0);
    }

    /** Finding and pricing the chain of a random exam and period. */
    @Benchmark
    public double kempeMove() {
        int item = random.nextInt(model.itemCount());
        chain.betweenAnyAnd(state.slotOf(item), random);
        return chain.grow(item, ItemMove.Rooms.CHEAPEST) ? state.price(chain.move(), Double.MAX_VALUE) : 0;
    }

    private static CompiledModel model(Timetable timetable) {
        int[] sizes = timetable.term().examSizes();
        var graph = new ConflictGraph.Builder(sizes.length);
        timetable.conflicts().forEach(conflict -> graph.add(conflict.left(), conflict.right(), conflict.students()));
        var slots = timetable.slots();
        var exams = IntStream.range(0, sizes.length)
                .mapToObj(exam -> new ModelDraft.Entity(
                        sizes[exam], timetable.bookings().get(exam).sitting().allowed(), new int[0], false))
                .toList();
        return new ModelDraft(exams, PERIODS)
                .build(
                        graph.build(),
                        new SlotCosts(PERIODS, (a, b) -> slots.get(a).costTo(slots.get(b))),
                        slots.stream().mapToLong(Slot::seats).toArray(),
                        RoomsDraft.NONE)
                .model();
    }
}
