package org.fuzzyconstruction.internal.source.replica;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Follows the references of an object that the user's code has made, such as a key or a value that is collected. */
final class Reach {
    /** Beyond so many objects, the answer is taken to be yes. */
    private static final int MOST_OBJECTS = 1000;

    private Reach() {}

    /** Whether any that it reaches is wanted. It looks no further than an end. */
    static boolean any(@Nullable Object start, Predicate<Object> isWanted, Predicate<Object> isEnd) {
        Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        var open = new ArrayDeque<>(Stream.ofNullable(start).toList());
        while (!open.isEmpty()) {
            Object next = open.pop();
            if (isWanted.test(next) || seen.size() > MOST_OBJECTS) {
                return true;
            }
            if (!isEnd.test(next) && seen.add(next)) {
                partsOf(next)
                        .limit(MOST_OBJECTS + 1L)
                        .flatMap(Stream::ofNullable)
                        .forEach(open::push);
            }
        }
        return false;
    }

    private static Stream<?> partsOf(Object object) {
        if (object instanceof Collection<?> collection) {
            return collection.stream();
        } else if (object instanceof Map<?, ?> map) {
            return map.entrySet().stream();
        } else if (object instanceof Map.Entry<?, ?> entry) {
            return Stream.of(entry.getKey(), entry.getValue());
        } else if (object instanceof Optional<?> optional) {
            return optional.stream();
        } else if (object instanceof Object[] array) {
            return Arrays.stream(array);
        }
        return Stream.<Class<?>>iterate(
                        object.getClass(),
                        type -> type != null && !type.getName().startsWith("java."),
                        Class::getSuperclass)
                .flatMap(type -> Arrays.stream(type.getDeclaredFields()))
                .filter(field -> !Modifier.isStatic(field.getModifiers())
                        && !field.getType().isPrimitive()
                        && field.trySetAccessible())
                .flatMap(field -> read(field, object));
    }

    private static Stream<Object> read(Field field, Object owner) {
        try {
            return Stream.ofNullable(field.get(owner));
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
    }
}
