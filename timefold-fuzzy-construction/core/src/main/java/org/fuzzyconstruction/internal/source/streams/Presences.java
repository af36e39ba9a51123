package org.fuzzyconstruction.internal.source.streams;

import static org.fuzzyconstruction.internal.host.Axis.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fuzzyconstruction.internal.costs.CostTerm;
import org.fuzzyconstruction.internal.costs.PresenceTerm;
import org.fuzzyconstruction.internal.source.fitting.Fitting;
import org.fuzzyconstruction.internal.source.fitting.PairCosts;
import org.fuzzyconstruction.internal.source.fitting.Refusal;
import org.fuzzyconstruction.internal.source.fitting.Sweeps;
import org.jspecify.annotations.Nullable;

/** Makes the term of a plan with conditions. Each row is a match, and is linked to the entities that a condition can find. */
final class Presences {
    private final Plan plan;
    private final Pairing pairing;
    private final Fitting fitting;
    private final int[] owners;
    private final Map<List<@Nullable Object>, Integer> matchNumbers = new HashMap<>();
    /** For each match, whether its own entity or a pinned one is what must not exist. */
    private final List<List<BooleanSupplier>> spoilers;

    Presences(Plan plan, Pairing pairing, Fitting fitting) {
        this.plan = plan;
        this.pairing = pairing;
        this.fitting = fitting;
        owners = plan.rows().stream().mapToInt(Row::first).toArray();
        plan.rows().forEach(row -> matchNumbers.put(Arrays.asList(row.tuple()), matchNumbers.size()));
        if (matchNumbers.size() < owners.length) {
            throw new Refusal("it has the same tuple twice");
        }
        spoilers = Stream.<List<BooleanSupplier>>generate(ArrayList::new)
                .limit(owners.length)
                .toList();
    }

    /** @param costs gives what a row would cost, were the conditions to hold */
    CostTerm term(ToLongFunction<Row> costs) {
        var conditions = plan.conditions();
        var partners = IntStream.range(0, conditions.size())
                .boxed()
                .flatMap(this::partners)
                .toList();
        var table = fitting.tabulate(owners, (match, position) -> {
            pairing.replica().place(owners[match], position);
            return spoilers.get(match).stream().anyMatch(BooleanSupplier::getAsBoolean)
                    ? 0
                    : costs.applyAsLong(plan.rows().get(match));
        });
        var wanted = new boolean[conditions.size()];
        IntStream.range(0, wanted.length)
                .forEach(number -> wanted[number] = conditions.get(number).shouldExist());
        return new PresenceTerm(0, 1, owners, table, wanted, partners);
    }

    private Stream<PresenceTerm.Partners> partners(int number) {
        var condition = plan.conditions().get(number);
        int width = plan.rows().isEmpty() ? 1 : plan.rows().get(0).tuple().length;
        var joined = pairing.joinRows(
                new Plan(plan.rows(), width, true, plan.tests(), List.of(), List.of(), null),
                condition.others(),
                condition.joiner());
        ToIntFunction<Row> matchOf = row -> Objects.requireNonNull(
                matchNumbers.get(Arrays.asList(row.tuple()).subList(0, width)));
        var rows = joined.rows().stream().filter(row -> row.second() != NONE).toList();
        joined.rows().stream()
                .filter(row -> row.second() == NONE)
                .forEach(row -> spoilers.get(matchOf.applyAsInt(row)).add(() -> {
                    boolean exists = joined.passes(row.tuple());
                    if (exists && condition.shouldExist()) {
                        throw new Refusal("the entity that must exist can be the same one, or a pinned one");
                    }
                    return exists;
                }));
        int[] matches = rows.stream().mapToInt(matchOf).toArray();
        int[] first = Arrays.stream(matches).map(match -> owners[match]).toArray();
        int[] second = IntStream.range(0, first.length)
                .map(link -> rows.get(link).first() + rows.get(link).second() - first[link])
                .toArray();
        var costs = new PairCosts(first, second, (link, own, other) -> {
            fitting.effort().spend(1);
            pairing.replica().place(first[link], own);
            pairing.replica().place(second[link], other);
            return joined.passes(rows.get(link).tuple()) ? 1 : 0;
        });
        return fitting.fit(costs, Sweeps.forRows(rows.size()))
                .map(shaped ->
                        new PresenceTerm.Partners(number, shaped.shape(), shaped.pick(matches), shaped.pick(second)));
    }
}
