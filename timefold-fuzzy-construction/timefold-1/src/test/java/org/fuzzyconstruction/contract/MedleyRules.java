package org.fuzzyconstruction.contract;

import static ai.timefold.solver.core.api.score.stream.ConstraintCollectors.countDistinct;
import static ai.timefold.solver.core.api.score.stream.ConstraintCollectors.sum;
import static ai.timefold.solver.core.api.score.stream.ConstraintCollectors.toSet;
import static ai.timefold.solver.core.api.score.stream.Joiners.equal;
import static ai.timefold.solver.core.api.score.stream.Joiners.filtering;
import static ai.timefold.solver.core.api.score.stream.Joiners.greaterThan;
import static ai.timefold.solver.core.api.score.stream.Joiners.lessThan;
import static ai.timefold.solver.core.api.score.stream.Joiners.overlapping;

import ai.timefold.solver.core.api.score.buildin.hardmediumsoft.HardMediumSoftScore;
import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintCollectors;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.score.stream.ConstraintProvider;
import ai.timefold.solver.core.api.score.stream.bi.BiConstraintStream;
import ai.timefold.solver.core.api.score.stream.bi.BiJoiner;
import ai.timefold.solver.core.api.score.stream.uni.UniConstraintStream;
import ai.timefold.solver.core.config.solver.SolverConfig;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fuzzyconstruction.contract.Medley.Job;
import org.fuzzyconstruction.contract.Medley.Pause;
import org.fuzzyconstruction.contract.Medley.Room;
import org.fuzzyconstruction.contract.Medley.Tie;

/** Builds constraint streams at random, from a seed and the names of the kinds to draw from. */
public class MedleyRules implements ConstraintProvider {
    static final int COUNT = 6;

    private static final List<Function<Job, Object>> KEYS = List.of(
            job -> job.start,
            job -> job.start / 3,
            job -> job.room,
            job -> job.room.floor(),
            job -> job.helper,
            job -> job.team);

    private Random random;
    private List<Kind> kinds;

    /** The tables hold all but the last, whatever is drawn. */
    enum Kind {
        SINGLE,
        WITH_FACTS,
        EQUAL_PAIRS,
        PAIRS,
        TIED,
        TWO_CLASSES,
        CAPACITY,
        DISTINCT,
        IN_USE,
        ALONE,
        SET,
        TRIPLES,
        CHAIN,
        /** On a room that no job has at first. */
        THROWING;

        static final List<Kind> LEARNT = List.of(values()).subList(0, THROWING.ordinal());
    }

    static SolverConfig config(String phases, long seed, List<Kind> kinds) {
        var config = Solvers.config(phases)
                .withSolutionClass(Medley.class)
                .withEntityClasses(Job.class, Pause.class)
                .withConstraintProviderClass(MedleyRules.class);
        String names = kinds.stream().map(Kind::name).collect(Collectors.joining(" "));
        config.getScoreDirectorFactoryConfig()
                .setConstraintProviderCustomProperties(Map.of("seed", "" + seed, "kinds", names));
        return config;
    }

    public void setSeed(long seed) {
        random = new Random(seed);
    }

    public void setKinds(String names) {
        kinds = Stream.of(names.split(" ")).map(Kind::valueOf).toList();
    }

    @Override
    public Constraint[] defineConstraints(ConstraintFactory factory) {
        return IntStream.range(0, COUNT)
                .mapToObj(number -> constraint(factory, "Rule " + number))
                .toArray(Constraint[]::new);
    }

    private <T> T any(List<T> options) {
        return options.get(random.nextInt(options.size()));
    }

    private Constraint constraint(ConstraintFactory factory, String name) {
        var kind = any(kinds);
        var weight = any(List.of(
                HardMediumSoftScore.ONE_HARD,
                HardMediumSoftScore.ofMedium(2),
                HardMediumSoftScore.ofSoft(3),
                HardMediumSoftScore.of(1, 0, 5)));
        if (kind == Kind.EQUAL_PAIRS) {
            return factory.forEachUniquePair(Job.class, equal(any(KEYS)), equal(any(KEYS)))
                    .penalize(weight)
                    .asConstraint(name);
        }
        var amounts = amounts(kind, factory);
        return (random.nextInt(4) == 0
                        ? amounts.reward(weight, Number::intValue)
                        : amounts.penalize(weight, Number::intValue))
                .asConstraint(name);
    }

    private UniConstraintStream<Job> jobs(ConstraintFactory factory) {
        int team = random.nextInt(5);
        return factory.forEach(Job.class).filter(job -> job.team() != team);
    }

    private UniConstraintStream<? extends Number> amounts(Kind kind, ConstraintFactory factory) {
        var key = any(KEYS);
        return switch (kind) {
            case SINGLE ->
                factory.forEachIncludingUnassigned(Job.class)
                        .filter(job -> job.start != null && job.room != null)
                        .map(any(List.<Function<Job, Integer>>of(
                                job -> job.start * job.size,
                                job -> job.helper == null ? job.size : 0,
                                job -> (job.start + job.room.id() + job.id) % 3)));
            case WITH_FACTS ->
                factory.forEach(Room.class)
                        .join(jobs(factory), equal(Room::floor, job -> job.room.floor()))
                        .ifNotExists(Tie.class, equal((room, job) -> job.id, Tie::earlier))
                        .map((room, job) -> room.power() + job.start);
            case PAIRS ->
                pairs(factory)
                        .map(any(List.<BiFunction<Job, Job, Integer>>of(
                                (a, b) -> a.size + b.size,
                                (a, b) -> Math.max(0, Math.min(a.end(), b.end()) - Math.max(a.start, b.start)))));
            case TIED ->
                factory.forEach(Tie.class)
                        .join(Job.class, equal(Tie::earlier, job -> job.id))
                        .join(
                                Job.class,
                                equal((tie, a) -> tie.later(), job -> job.id),
                                filtering((tie, a, b) -> a.end() > b.start))
                        .map((tie, a, b) -> tie.weight());
            case TWO_CLASSES ->
                factory.forEach(Pause.class)
                        .join(jobs(factory), equal(pause -> pause.team, job -> job.team))
                        .map((pause, job) -> Math.abs(pause.start - job.start));
            case CAPACITY ->
                jobs(factory)
                        .groupBy(job -> job.room, key, sum(job -> job.size))
                        .filter((room, other, load) -> load.intValue() > room.seats())
                        .map((room, other, load) -> load.intValue() - room.seats());
            case DISTINCT ->
                jobs(factory)
                        .groupBy(any(KEYS), countDistinct(key))
                        .map((group, things) -> things.intValue() * things.intValue());
            case IN_USE ->
                (random.nextBoolean()
                                ? factory.forEach(Room.class).ifExists(Job.class, equal(room -> room, job -> job.room))
                                : factory.forEach(Room.class)
                                        .ifNotExists(
                                                Job.class,
                                                equal(room -> room, job -> job.room),
                                                filtering((room, job) -> job.start < 2)))
                        .map(Room::power);
            default -> harder(kind, factory, key);
        };
    }

    private UniConstraintStream<? extends Number> harder(
            Kind kind, ConstraintFactory factory, Function<Job, Object> key) {
        return switch (kind) {
            case ALONE ->
                (random.nextBoolean()
                                ? jobs(factory).ifExistsOther(Job.class, equal(key))
                                : jobs(factory)
                                        .ifNotExists(
                                                Job.class,
                                                equal(job -> job.team),
                                                equal(job -> job.start + 1, job -> job.start)))
                        .ifNotExistsOther(Job.class, equal(job -> job.room), equal(job -> job.start))
                        .map(job -> job.size);
            case SET ->
                jobs(factory).groupBy(key, toSet(job -> job.start)).map((group, starts) -> Collections.max(starts));
            case TRIPLES ->
                pairs(factory)
                        .join(Job.class, equal((a, b) -> a.start, job -> job.start))
                        .groupBy(ConstraintCollectors.countTri());
            case THROWING ->
                factory.forEach(Job.class).map(job -> {
                    if (job.room.seats() < 0) {
                        throw new AssertionError("No such room");
                    }
                    return job.size;
                });
            default ->
                jobs(factory)
                        .join(Job.class, equal(job -> job.mate.id, job -> job.id))
                        .join(Job.class, equal((job, mate) -> mate.mate.id, job -> job.id))
                        .map((job, mate, third) -> job.start + third.start);
        };
    }

    /** Of an entity with each later one, so that the cost of a pair is a product. */
    private BiConstraintStream<Job, Job> pairs(ConstraintFactory factory) {
        BiJoiner<Job, Job> onStarts = any(List.of(
                equal(job -> job.start),
                overlapping(job -> job.start, Job::end),
                greaterThan(Job::end, job -> job.start)));
        BiJoiner<Job, Job> onOthers = any(List.of(
                equal(any(KEYS)), lessThan(job -> job.room.seats()), filtering((a, b) -> !a.helper.equals(b.helper))));
        return jobs(factory).join(jobs(factory), lessThan(job -> job.id), onStarts, onOthers);
    }
}
