package org.fuzzyconstruction.internal.timefold;

import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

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

    /** Of the final fields, in the order of their declaration, and a subclass's first. */
    static <T> Stream<T> all(Object owner, Class<T> type) {
        return fieldsOf(owner)
                .filter(field -> Modifier.isFinal(field.getModifiers()))
                .flatMap(field -> read(field, owner).stream())
                .filter(type::isInstance)
                .map(type::cast);
    }

    /** Those that are not null, in the same order. */
    static Map<String, Object> byName(Object owner) {
        var values = new LinkedHashMap<String, Object>();
        fieldsOf(owner).forEach(field -> read(field, owner).ifPresent(value -> values.put(field.getName(), value)));
        return values;
    }

    /** Throws if there is none. */
    static Field declared(Object owner, Class<?> type) {
        return fieldsOf(owner)
                .filter(field -> field.getType() == type)
                .findFirst()
                .orElseThrow();
    }

    private static Stream<Field> fieldsOf(Object owner) {
        return Stream.<Class<?>>iterate(
                        owner.getClass(), known -> !known.getName().startsWith("java."), Class::getSuperclass)
                .flatMap(known -> Arrays.stream(known.getDeclaredFields()))
                .filter(field -> !Modifier.isStatic(field.getModifiers()));
    }

    static Optional<Object> read(Field field, Object owner) {
        try {
            field.setAccessible(true);
            return Optional.ofNullable(field.get(owner));
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
    }

    static void write(Field field, Object owner, Object value) {
        try {
            field.setAccessible(true);
            field.set(owner, value);
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
    }

    /** A method, or a constructor, which has no target. */
    static Object call(Executable executable, @Nullable Object target, @Nullable Object... arguments) {
        try {
            executable.setAccessible(true);
            return executable instanceof Method method
                    ? method.invoke(target, arguments)
                    : ((Constructor<?>) executable).newInstance(arguments);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }
}
