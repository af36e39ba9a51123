package org.fuzzyconstruction.benchmarks;

import static org.fuzzyconstruction.internal.host.Placement.NONE;

import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import org.fuzzyconstruction.exam.domain.Slot;
import org.fuzzyconstruction.exam.domain.Timetable;
import org.fuzzyconstruction.exam.experiment.University;
import org.fuzzyconstruction.exam.term.Period;
import org.fuzzyconstruction.internal.construction.ordering.Ordering;
import org.fuzzyconstruction.internal.construction.ordering.Traits;
import org.fuzzyconstruction.internal.construction.pass.Construction;
import org.fuzzyconstruction.internal.construction.pass.Pass;
import org.fuzzyconstruction.internal.improvement.Adjacency;
import org.fuzzyconstruction.internal.improvement.Colouring;
import org.fuzzyconstruction.internal.improvement.KempeChain;
import org.fuzzyconstruction.internal.tables.ConflictGraph;
import org.fuzzyconstruction.internal.tables.SlotCosts;
import org.fuzzyconstruction.internal.tables.TableBoard;
import org.fuzzyconstruction.internal.tables.Tables;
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

    private final Tables problem = problem(Timetable.of(new University(682, 16_925, 1).term(Period.numbered(PERIODS))));
    private final Traits traits = new Traits(problem.itemCount(), problem::measure);
    private final TableBoard board = new TableBoard(problem);
    private final Colouring colouring = new Colouring(problem, pass().placement());
    private final KempeChain chain = new KempeChain(colouring, new Adjacency(problem));
    private final SplittableRandom random = new SplittableRandom(1);

    /** One SD+LE pass, with its weights inferred afresh. */
    @Benchmark
    public final Construction pass() {
        return new Pass(board, SD_LE.on(board, traits), () -> false).construct(0);
    }

    /** Finding and pricing the chain of a random exam and period. */
    @Benchmark
    public long kempeMove() {
        int item = random.nextInt(problem.itemCount());
        int slot = colouring.slotOf(item);
        chain.between(slot, (slot + 1 + random.nextInt(PERIODS - 1)) % PERIODS);
        chain.growFrom(item);
        return chain.costChange();
    }

    private static Tables problem(Timetable timetable) {
        int[] sizes = timetable.term().examSizes();
        var graph = new ConflictGraph.Builder(sizes.length);
        timetable.conflicts().forEach(conflict -> graph.add(conflict.left(), conflict.right(), conflict.students()));
        var slots = timetable.slots();
        return new Tables(
                graph.build(),
                new SlotCosts(PERIODS, (a, b) -> slots.get(a).costTo(slots.get(b))),
                sizes,
                slots.stream().mapToLong(Slot::seats).toArray(),
                timetable.bookings().stream()
                        .map(booking -> booking.sitting().allowed())
                        .toArray(BitSet[]::new),
                new BitSet(),
                Arrays.stream(sizes).map(size -> NONE).toArray());
    }
}
