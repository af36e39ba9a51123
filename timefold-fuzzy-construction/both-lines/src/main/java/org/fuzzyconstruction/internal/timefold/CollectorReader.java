package org.fuzzyconstruction.internal.timefold;

import static java.util.Objects.requireNonNull;

import ai.timefold.solver.core.api.function.PentaFunction;
import ai.timefold.solver.core.api.function.QuadFunction;
import ai.timefold.solver.core.api.function.TriFunction;
import ai.timefold.solver.core.api.score.stream.bi.BiConstraintCollector;
import ai.timefold.solver.core.api.score.stream.quad.QuadConstraintCollector;
import ai.timefold.solver.core.api.score.stream.tri.TriConstraintCollector;
import ai.timefold.solver.core.api.score.stream.uni.UniConstraintCollector;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.fuzzyconstruction.internal.host.ModelFailure;
import org.fuzzyconstruction.internal.host.stream.Collector;
import org.fuzzyconstruction.internal.host.stream.TupleFunction;
import org.jspecify.annotations.Nullable;

/** Gives one shape to the collectors of all arities. */
@SuppressWarnings("unchecked") // A collector is only ever given its own containers, and the tuples of its own stream.
final class CollectorReader {
    private static final Pattern SUM =
            Pattern.compile("(Sum|Count|CountDistinct)(Int|Long)?(Uni|Bi|Tri|Quad)Collector");
    /** The fields of Timefold's collectors whose functions take a tuple. */
    private static final Set<String> READERS = Set.of(
            "mapper", "keyFunction", "valueFunction", "balancedItemFunction", "loadFunction", "initialLoadFunction");
    /** Those whose functions take only what the readers gave. */
    private static final Pattern OTHERS = Pattern.compile(
            "predicate|(index|start|end)Map|propertyMapper|adder|subtractor|(compose|difference|merge|mapping)Function|.*(Accumulator|Finisher|Incremental)");

    private CollectorReader() {}

    private record Parts(int arity, Supplier<?> supplier, Object accumulator, Function<?, ?> finisher) {}

    private interface Accumulator extends BiFunction<Object, @Nullable Object[], Runnable> {}

    private static Optional<Parts> partsOf(Object object) {
        if (object instanceof UniConstraintCollector<?, ?, ?> uni) {
            return Optional.of(new Parts(1, uni.supplier(), uni.accumulator(), uni.finisher()));
        } else if (object instanceof BiConstraintCollector<?, ?, ?, ?> bi) {
            return Optional.of(new Parts(2, bi.supplier(), bi.accumulator(), bi.finisher()));
        } else if (object instanceof TriConstraintCollector<?, ?, ?, ?, ?> tri) {
            return Optional.of(new Parts(3, tri.supplier(), tri.accumulator(), tri.finisher()));
        } else if (object instanceof QuadConstraintCollector<?, ?, ?, ?, ?, ?> quad) {
            return Optional.of(new Parts(4, quad.supplier(), quad.accumulator(), quad.finisher()));
        }
        return Optional.empty();
    }

    static Collector read(Object collector) {
        var parts = partsOf(collector).orElseThrow();
        var accumulator = byHandles(parts).orElseGet(() -> byFunction(parts));
        var finisher = (Function<Object, @Nullable Object>) parts.finisher;
        Supplier<Collector.Container> containers = () -> new Collector.Container() {
            private final Object container = parts.supplier.get();

            @Override
            public Runnable add(@Nullable Object[] tuple) {
                return accumulator.apply(container, tuple);
            }

            @Override
            public @Nullable Object result() {
                return finisher.apply(container);
            }
        };
        String name = collector.getClass().getName();
        return new Collector(
                name.substring(name.lastIndexOf('.') + 1), containers, inputsOf(collector), sumOf(collector));
    }

    private static Accumulator byFunction(Parts parts) {
        Object f = parts.accumulator;
        return switch (parts.arity) {
            case 1 -> (c, t) -> ((BiFunction<Object, Object, Runnable>) f).apply(c, t[0]);
            case 2 -> (c, t) -> ((TriFunction<Object, Object, Object, Runnable>) f).apply(c, t[0], t[1]);
            case 3 -> (c, t) -> ((QuadFunction<Object, Object, Object, Object, Runnable>) f).apply(c, t[0], t[1], t[2]);
            default ->
                (c, t) -> ((PentaFunction<Object, Object, Object, Object, Object, Runnable>) f)
                        .apply(c, t[0], t[1], t[2], t[3]);
        };
    }

    /** From Timefold 2.2, an accumulator may give a handle for each tuple, and is then no longer a function. */
    private static Optional<Accumulator> byHandles(Parts parts) {
        return method(parts.accumulator.getClass(), "intoGroup").map(intoGroup -> {
            var add = method(intoGroup.getReturnType(), "add").orElseThrow();
            var remove = method(intoGroup.getReturnType(), "remove").orElseThrow();
            return (container, tuple) -> {
                Object handle = requireNonNull(call(intoGroup, parts.accumulator, container));
                call(add, handle, Arrays.copyOf(tuple, parts.arity));
                return () -> call(remove, handle);
            };
        });
    }

    private static Optional<Method> method(Class<?> owner, String name) {
        return Arrays.stream(owner.getMethods())
                .filter(method -> method.getName().equals(name) && method.trySetAccessible())
                .findFirst();
    }

    private static @Nullable Object call(Method method, Object target, @Nullable Object... arguments) {
        try {
            return method.invoke(target, arguments);
        } catch (InvocationTargetException e) {
            throw new ModelFailure(e.getTargetException()).rethrow();
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
    }

    private static boolean isTimefolds(Object collector) {
        return collector.getClass().getName().startsWith("ai.timefold.solver.core.impl.");
    }

    private static Optional<TupleFunction> inputsOf(Object collector) {
        if (!isTimefolds(collector)) {
            return Optional.empty();
        }
        var fields = Fields.byName(collector);
        var readers = new ArrayList<TupleFunction>();
        for (var field : fields.entrySet()) {
            var function = TupleFunctions.of(field.getValue());
            if (partsOf(field.getValue()).isPresent()) {
                function = inputsOf(field.getValue());
            } else if (function.isEmpty() || OTHERS.matcher(field.getKey()).matches()) {
                continue;
            } else if (!READERS.contains(field.getKey())) {
                function = Optional.empty();
            }
            if (function.isEmpty()) {
                return function;
            }
            readers.add(function.get());
        }
        var condition = Optional.ofNullable(fields.get("predicate"))
                .flatMap(TupleFunctions::of)
                .orElse((tuple, from) -> true);
        return Optional.of(
                (tuple, from) -> condition.holds(tuple, from) ? TupleFunction.all(readers, tuple, from) : null);
    }

    private static Optional<Collector.Sum> sumOf(Object collector) {
        var name = SUM.matcher(collector.getClass().getSimpleName());
        if (!isTimefolds(collector) || !name.matches()) {
            return Optional.empty();
        }
        var input = name.group(1).equals("Count")
                ? Collector.Sum.COUNT.input()
                : TupleFunctions.among(Fields.all(collector, Object.class)).get(0);
        return Optional.of(
                new Collector.Sum(input, name.group(1).equals("CountDistinct"), "Int".equals(name.group(2))));
    }
}
