package org.fuzzyconstruction.internal.host;

import static java.util.stream.Collectors.groupingBy;
import static org.fuzzyconstruction.internal.host.Axis.NONE;

import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A working solution's entities as a pass sees them. A slot is the number of a value that a period can take. */
public record Layout(Numbering numbering, PeriodVariables periods, List<PeriodEntity> periodEntities) {

    /** Each entity that the numbering covers, by its number. */
    public static Layout of(Numbering numbering, PeriodVariables periods) {
        var decisions = numbering.decisions();
        var entities = decisions.unpinnedFirst().stream()
                .map(periods::of)
                .filter(period -> period.number() < numbering.variableCount())
                .map(period -> {
                    var others = decisions.of(period.entity()).stream()
                            .filter(decision -> decision != period && !decision.isFixed())
                            .toList();
                    return new PeriodEntity(
                            period,
                            numbering.axisOf(period),
                            numbering.allowedFor(period),
                            others.isEmpty() ? List.of() : List.of(others));
                });
        return new Layout(numbering, periods, entities.toList());
    }

    public Layout with(List<PeriodEntity> others) {
        return new Layout(numbering, periods, others);
    }

    /** A layout for each entity class, in the order of Timefold's default phases. */
    public List<Layout> byClass() {
        Function<PeriodEntity, Long> firstClass = own -> working().entityClasses().stream()
                .takeWhile(entityClass -> !entityClass.type().isInstance(own.entity()))
                .count();
        return periodEntities.stream()
                .collect(groupingBy(firstClass, TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(this::with)
                .toList();
    }

    public WorkingSolution working() {
        return numbering.decisions().working();
    }

    /** The largest, where entity classes have periods of different types. Those then share the slots. */
    public Axis periodAxis() {
        return periodEntities.stream()
                .map(PeriodEntity::axis)
                .max(Comparator.comparingInt(Axis::size))
                .orElseGet(() -> new Axis(NONE, List.of()));
    }

    /** All slots, in the order in which Timefold's own heuristic tries values. */
    public int[] weakestFirst() {
        var axis = periodAxis();
        var values = IntStream.range(0, axis.size()).mapToObj(axis::value).toList();
        var sorted = periodEntities.stream()
                .filter(own -> own.axis() == axis)
                .map(own -> own.period().variable())
                .distinct()
                .flatMap(variable ->
                        variable
                                .weakestFirst(values.stream()
                                        .filter(variable.type()::isInstance)
                                        .toList())
                                .stream());
        return Stream.concat(sorted, values.stream())
                .mapToInt(axis::numberOf)
                .distinct()
                .toArray();
    }
}
