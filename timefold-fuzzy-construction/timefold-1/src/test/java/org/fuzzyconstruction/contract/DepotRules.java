package org.fuzzyconstruction.contract;

import static ai.timefold.solver.core.api.score.stream.ConstraintCollectors.conditionally;
import static ai.timefold.solver.core.api.score.stream.ConstraintCollectors.countBi;
import static ai.timefold.solver.core.api.score.stream.ConstraintCollectors.loadBalance;
import static ai.timefold.solver.core.api.score.stream.ConstraintCollectors.max;
import static ai.timefold.solver.core.api.score.stream.ConstraintCollectors.min;
import static ai.timefold.solver.core.api.score.stream.ConstraintCollectors.sum;
import static ai.timefold.solver.core.api.score.stream.ConstraintCollectors.sumBigDecimal;
import static ai.timefold.solver.core.api.score.stream.ConstraintCollectors.sumDuration;
import static ai.timefold.solver.core.api.score.stream.ConstraintCollectors.toConsecutiveSequences;
import static ai.timefold.solver.core.api.score.stream.ConstraintCollectors.toList;
import static ai.timefold.solver.core.api.score.stream.ConstraintCollectors.toSortedSet;
import static ai.timefold.solver.core.api.score.stream.Joiners.equal;
import static ai.timefold.solver.core.api.score.stream.Joiners.filtering;
import static ai.timefold.solver.core.api.score.stream.Joiners.greaterThan;
import static ai.timefold.solver.core.api.score.stream.Joiners.lessThan;
import static ai.timefold.solver.core.api.score.stream.Joiners.overlapping;

import ai.timefold.solver.core.api.score.buildin.hardsoft.HardSoftScore;
import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.score.stream.ConstraintProvider;
import ai.timefold.solver.core.api.score.stream.common.SequenceChain;
import ai.timefold.solver.core.api.score.stream.uni.UniConstraintCollector;
import ai.timefold.solver.core.api.score.stream.uni.UniConstraintStream;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import org.fuzzyconstruction.contract.Depot.Crew;
import org.fuzzyconstruction.contract.Depot.Duty;

/** The shapes of constraint that rosters and schedules use. A property names those that one model has. */
public class DepotRules implements ConstraintProvider {
    private List<String> chosen;

    public enum Rule {
        CLASH(factory -> factory.forEachUniquePair(
                        Duty.class, equal(duty -> duty.crew), overlapping(duty -> duty.start, duty -> duty.end))
                .map((a, b) -> 1)),
        NARROW_WINDOW(factory -> placed(factory)
                .filter(duty -> duty.end != duty.due + duty.length)
                .map(duty -> 1)),
        PRICE(factory -> placed(factory).map(duty -> duty.prices[duty.start])),
        NO_CREW(factory -> placed(factory).filter(duty -> duty.crew == null).map(duty -> duty.length)),
        NO_START(factory ->
                factory.forEachIncludingUnassigned(Duty.class).map(duty -> duty.start == null ? 3 : duty.start % 5)),
        PARTNER_WITHOUT_START(factory -> placed(factory)
                .join(factory.forEachIncludingUnassigned(Duty.class), equal(duty -> duty.id + 1, next -> next.id))
                .filter((duty, next) -> duty.start >= (next.start == null ? 5 : next.start))
                .map((duty, next) -> 7)),
        LIST_OF_VALUES(factory -> factory.forEach(Duty.class)
                .groupBy(duty -> duty.crew, duty -> duty.start / 4, toList(duty -> duty.start % 4))
                .map((crew, day, hours) ->
                        crew.id * hours.stream().mapToInt(hour -> 1 << hour).reduce(0, (a, b) -> a | b))),
        BITS_OF_A_SUM(factory -> factory.forEach(Duty.class)
                .groupBy(duty -> duty.crew, duty -> duty.start / 4, sum(duty -> 1 << 5 * (duty.start % 4)))
                .map((crew, day, bits) -> Long.bitCount(bits.longValue()))),
        LIST_OF_ENTITIES(factory -> factory.forEach(Duty.class)
                .groupBy(duty -> duty.line, toList())
                .map((line, duties) -> duties.stream()
                        .mapToInt(duty -> duty.end * duty.crew.id)
                        .max()
                        .orElseThrow())),
        WRAPPED_ENTITIES(factory -> factory.forEach(Duty.class)
                .groupBy(duty -> duty.crew, toList(Wrapper::new))
                .map((crew, wrappers) -> wrappers.stream()
                        .mapToInt(wrapper -> wrapper.duty().start)
                        .min()
                        .orElseThrow())),
        SEQUENCES(factory -> factory.forEach(Duty.class)
                .expand(duty -> duty.start)
                .groupBy(
                        (duty, start) -> duty.crew,
                        toConsecutiveSequences((Duty duty, Integer start) -> start, Integer::intValue))
                .flattenLast(SequenceChain::getConsecutiveSequences)
                .map((crew, run) -> Math.abs(run.getLength() - 2))),
        MIN_AND_MAX(factory -> factory.forEach(Duty.class)
                .groupBy(duty -> duty.crew, min((Duty duty) -> duty.start), max((Duty duty) -> duty.end))
                .map((crew, first, last) -> last - first)),
        DECIMAL_SUM(factory -> factory.forEach(Duty.class)
                .groupBy(duty -> duty.crew, sumBigDecimal(duty -> BigDecimal.valueOf(duty.length, 1)))
                .map((crew, hours) -> hours.pow(2).movePointRight(2))),
        DURATION_SUM(factory -> factory.forEach(Duty.class)
                .groupBy(duty -> duty.start / 5, sumDuration(duty -> Duration.ofHours(duty.length)))
                .map((day, time) -> Math.max(0, time.toHours() - 4))),
        BALANCE(factory -> factory.forEach(Duty.class)
                .groupBy(duty -> duty.crew, sum(duty -> duty.length))
                .map((crew, hours) -> crew, (crew, hours) -> hours.longValue())
                .complement(Crew.class, crew -> 0L)
                .groupBy(loadBalance((crew, hours) -> crew, (crew, hours) -> hours))
                .map(balance -> balance.unfairness().movePointRight(1))),
        OWN_COLLECTOR(factory -> factory.forEach(Duty.class).groupBy(new Squares())),
        OUTER_JOIN(factory -> factory.forEach(Crew.class)
                .join(Duty.class, equal(crew -> crew, duty -> duty.crew))
                .concat(factory.forEach(Crew.class).ifNotExists(Duty.class, equal(crew -> crew, duty -> duty.crew)))
                .groupBy((crew, duty) -> crew, conditionally((crew, duty) -> duty != null, countBi()))
                .map((crew, duties) -> Math.abs(duties.intValue() - 3))),
        GROUPS_OF_GROUPS(factory -> factory.forEach(Duty.class)
                .groupBy(duty -> duty.crew, duty -> duty.line, toSortedSet((Duty duty) -> duty.start))
                .groupBy((crew, line, starts) -> line, toList((crew, line, starts) -> new AtomicReference<>(starts)))
                .map((line, sets) -> sets.stream()
                        .map(AtomicReference::get)
                        .mapToInt(starts -> starts.last() - starts.first())
                        .max()
                        .orElseThrow())),
        GROUPS_BY_ENTITY(factory -> factory.forEach(Duty.class)
                .join(Crew.class)
                .groupBy((duty, crew) -> duty, countBi())
                .map((duty, crews) -> duty.start * crews.intValue())),
        GROUPS_OF_PAIRS(factory -> factory.forEachUniquePair(Duty.class, equal(duty -> duty.start / 2))
                .groupBy((a, b) -> a.crew.id * b.crew.id, countBi())
                .map((product, pairs) -> pairs.intValue() * pairs.intValue())),
        FIRST(factory -> factory.forEach(Duty.class)
                .ifNotExists(Duty.class, equal(duty -> duty.crew), greaterThan(duty -> duty.start))
                .map(duty -> duty.line)),
        LAST(factory -> factory.forEach(Duty.class)
                .ifNotExists(Duty.class, equal(duty -> duty.crew), lessThan(duty -> duty.start))
                .map(duty -> duty.end)),
        FIRST_BY_A_FILTER(factory -> factory.forEach(Duty.class)
                .ifNotExists(Duty.class, equal(duty -> duty.crew), filtering((a, b) -> a.due > b.due))
                .map(duty -> duty.line)),
        LAST_BY_A_FILTER(factory -> factory.forEach(Duty.class)
                .ifNotExists(Duty.class, equal(duty -> duty.crew), filtering((a, b) -> a.start < b.start))
                .map(duty -> duty.line)),
        NEXT(factory -> factory.forEach(Duty.class)
                .join(Duty.class, equal(duty -> duty.crew), lessThan(duty -> duty.start))
                .ifNotExists(
                        Duty.class,
                        equal((a, b) -> a.crew, between -> between.crew),
                        lessThan((a, b) -> a.start, between -> between.start),
                        greaterThan((a, b) -> b.start, between -> between.start))
                .map((a, b) -> Math.abs(a.line - b.line))),
        THREE(factory -> factory.forEachUniquePair(Duty.class, equal(duty -> duty.line), equal(duty -> duty.crew))
                .join(Crew.class, equal((a, b) -> a.crew, crew -> crew))
                .join(
                        Duty.class,
                        equal((a, b, crew) -> a.line, duty -> duty.line),
                        equal((a, b, crew) -> crew, duty -> duty.crew),
                        filtering((a, b, crew, c) ->
                                a.start < c.start && c.start < b.start && a.crew.id.equals(b.crew.id)))
                .map((a, b, crew, c) -> 1)),
        INVERSE(factory -> factory.forEach(Crew.class)
                .map(crew -> crew.duties.stream().mapToInt(duty -> duty.length).reduce(crew.id, (a, b) -> a + b) % 4)),
        COLLECTED_INVERSE(factory -> factory.forEach(Crew.class)
                .groupBy(max((Crew crew) -> crew.duties.size()))
                .map(most -> Math.max(0, most - 3))),
        /** The only one that the tables cannot hold. */
        FOREIGN_SHADOW(factory -> placed(factory)
                .filter(duty -> duty.ready != null && duty.start != duty.ready.intValue())
                .map(duty -> 1));

        private final Function<ConstraintFactory, UniConstraintStream<? extends Number>> amounts;

        Rule(Function<ConstraintFactory, UniConstraintStream<? extends Number>> amounts) {
            this.amounts = amounts;
        }
    }

    record Wrapper(Duty duty) {}

    /** With a crew or without. */
    private static UniConstraintStream<Duty> placed(ConstraintFactory factory) {
        return factory.forEachIncludingUnassigned(Duty.class).filter(duty -> duty.start != null);
    }

    /** The sum of the squares of how many duties have each start. */
    private static final class Squares implements UniConstraintCollector<Duty, List<Integer>, Long> {
        @Override
        public Supplier<List<Integer>> supplier() {
            return ArrayList::new;
        }

        @Override
        public BiFunction<List<Integer>, Duty, Runnable> accumulator() {
            return (starts, duty) -> {
                Integer start = duty.start;
                starts.add(start);
                return () -> starts.remove(start);
            };
        }

        @Override
        public Function<List<Integer>, Long> finisher() {
            return starts -> starts.stream()
                    .mapToLong(start -> Collections.frequency(starts, start))
                    .sum();
        }
    }

    /** @param names of rules, those of the hard ones after an exclamation mark */
    public void setRules(String names) {
        chosen = List.of(names.split(" "));
    }

    @Override
    public Constraint[] defineConstraints(ConstraintFactory factory) {
        return chosen.stream()
                .map(name -> Rule.valueOf(name.replace("!", ""))
                        .amounts
                        .apply(factory)
                        .penalize(
                                name.startsWith("!") ? HardSoftScore.ONE_HARD : HardSoftScore.ONE_SOFT,
                                Number::intValue)
                        .asConstraint(name.replace("!", "")))
                .toArray(Constraint[]::new);
    }
}
