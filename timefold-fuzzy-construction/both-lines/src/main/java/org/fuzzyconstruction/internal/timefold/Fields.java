package org.fuzzyconstruction.internal.timefold;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads the private fields of Timefold's objects. It finds them by type, which changes less often than a name. */
final class Fields {
    private Fields() {}

    /** Throws if there is none. */
    static <T> T first(Object owner, Class<T> type) {
        return all(owner, type)
                .findFirst()
                .orElseThrow(() -> new NoSuchElementException(
                        "%s holds no %s".formatted(owner.getClass().getName(), type.getSimpleName())));
    }

    static <T> Stream<T> all(Object owner, Class<T> type) {
        return Stream.<Class<?>>iterate(owner.getClass(), known -> known != Object.class, Class::getSuperclass)
                .flatMap(known -> Arrays.stream(known.getDeclaredFields()))
                .filter(field -> Modifier.isFinal(field.getModifiers()) && !Modifier.isStatic(field.getModifiers()))
                .flatMap(field -> read(field, owner).stream())
                .filter(type::isInstance)
                .map(type::cast);
    }

    private static Optional<Object> read(Field field, Object owner) {
        try {
            field.setAccessible(true);
            return Optional.ofNullable(field.get(owner));
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
    }
}
