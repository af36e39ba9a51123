package org.fuzzyconstruction.internal.timefold;

import ai.timefold.solver.core.api.function.PentaPredicate;
import ai.timefold.solver.core.api.function.QuadFunction;
import ai.timefold.solver.core.api.function.QuadPredicate;
import ai.timefold.solver.core.api.function.ToIntQuadFunction;
import ai.timefold.solver.core.api.function.ToIntTriFunction;
import ai.timefold.solver.core.api.function.ToLongQuadFunction;
import ai.timefold.solver.core.api.function.ToLongTriFunction;
import ai.timefold.solver.core.api.function.TriFunction;
import ai.timefold.solver.core.api.function.TriPredicate;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToIntBiFunction;
import java.util.function.ToIntFunction;
import java.util.function.ToLongBiFunction;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.fuzzyconstruction.internal.host.stream.TupleFunction;

/** Gives one shape to the many functional interfaces of constraint streams. */
@SuppressWarnings("unchecked") // A function is only ever given the tuples of its own stream.
final class TupleFunctions {
    private static final List<Adapter<?>> ADAPTERS = List.of(
            new Adapter<Function<Object, Object>>(Function.class, f -> (t, i) -> f.apply(t[i])),
            new Adapter<BiFunction<Object, Object, Object>>(BiFunction.class, f -> (t, i) -> f.apply(t[i], t[i + 1])),
            new Adapter<TriFunction<Object, Object, Object, Object>>(
                    TriFunction.class, f -> (t, i) -> f.apply(t[i], t[i + 1], t[i + 2])),
            new Adapter<QuadFunction<Object, Object, Object, Object, Object>>(
                    QuadFunction.class, f -> (t, i) -> f.apply(t[i], t[i + 1], t[i + 2], t[i + 3])),
            new Adapter<Predicate<Object>>(Predicate.class, f -> (t, i) -> f.test(t[i])),
            new Adapter<BiPredicate<Object, Object>>(BiPredicate.class, f -> (t, i) -> f.test(t[i], t[i + 1])),
            new Adapter<TriPredicate<Object, Object, Object>>(
                    TriPredicate.class, f -> (t, i) -> f.test(t[i], t[i + 1], t[i + 2])),
            new Adapter<QuadPredicate<Object, Object, Object, Object>>(
                    QuadPredicate.class, f -> (t, i) -> f.test(t[i], t[i + 1], t[i + 2], t[i + 3])),
            new Adapter<PentaPredicate<Object, Object, Object, Object, Object>>(
                    PentaPredicate.class, f -> (t, i) -> f.test(t[i], t[i + 1], t[i + 2], t[i + 3], t[i + 4])),
            new Adapter<ToIntFunction<Object>>(ToIntFunction.class, f -> (t, i) -> f.applyAsInt(t[i])),
            new Adapter<ToIntBiFunction<Object, Object>>(
                    ToIntBiFunction.class, f -> (t, i) -> f.applyAsInt(t[i], t[i + 1])),
            new Adapter<ToIntTriFunction<Object, Object, Object>>(
                    ToIntTriFunction.class, f -> (t, i) -> f.applyAsInt(t[i], t[i + 1], t[i + 2])),
            new Adapter<ToIntQuadFunction<Object, Object, Object, Object>>(
                    ToIntQuadFunction.class, f -> (t, i) -> f.applyAsInt(t[i], t[i + 1], t[i + 2], t[i + 3])),
            new Adapter<ToLongFunction<Object>>(ToLongFunction.class, f -> (t, i) -> f.applyAsLong(t[i])),
            new Adapter<ToLongBiFunction<Object, Object>>(
                    ToLongBiFunction.class, f -> (t, i) -> f.applyAsLong(t[i], t[i + 1])),
            new Adapter<ToLongTriFunction<Object, Object, Object>>(
                    ToLongTriFunction.class, f -> (t, i) -> f.applyAsLong(t[i], t[i + 1], t[i + 2])),
            new Adapter<ToLongQuadFunction<Object, Object, Object, Object>>(
                    ToLongQuadFunction.class, f -> (t, i) -> f.applyAsLong(t[i], t[i + 1], t[i + 2], t[i + 3])));

    private TupleFunctions() {}

    private record Adapter<F>(Class<? super F> type, Function<F, TupleFunction> wrapper) {
        TupleFunction wrap(Object function) {
            return wrapper.apply((F) function);
        }
    }

    /** Empty if it is no function. */
    static Optional<TupleFunction> of(Object object) {
        return ADAPTERS.stream()
                .filter(adapter -> adapter.type.isInstance(object))
                .findFirst()
                .map(adapter -> adapter.wrap(object));
    }

    /** Those among the objects that are functions. */
    static List<TupleFunction> among(Stream<?> objects) {
        return objects.flatMap(object -> of(object).stream()).toList();
    }
}
