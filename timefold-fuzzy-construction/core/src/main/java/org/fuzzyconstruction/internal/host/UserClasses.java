package org.fuzzyconstruction.internal.host;

import java.lang.reflect.InvocationTargetException;

/** Creates the classes that users name in properties. */
public final class UserClasses {
    private UserClasses() {}

    public static <T> T instantiate(String property, String className, Class<T> type) {
        try {
            Class<?> loaded = load(className);
            if (!type.isAssignableFrom(loaded)) {
                throw new IllegalArgumentException(
                        "The %s (%s) does not implement %s.".formatted(property, className, type.getName()));
            }
            return type.cast(loaded.getConstructor().newInstance());
        } catch (ClassNotFoundException e) {
            throw new IllegalArgumentException(
                    "The %s (%s) is not on the class path. Maybe its package is missing, or a nested class needs a $?"
                            .formatted(property, className));
        } catch (InvocationTargetException e) {
            throw new IllegalArgumentException(
                    "The constructor of the %s (%s) failed.".formatted(property, className), e.getCause());
        } catch (ReflectiveOperationException e) {
            throw new IllegalArgumentException(
                    "The %s (%s) must be a public class with a public constructor without arguments."
                            .formatted(property, className));
        }
    }

    /** Quarkus and Spring Boot keep the application's classes in the context class loader. */
    private static Class<?> load(String className) throws ClassNotFoundException {
        try {
            return Class.forName(className, true, Thread.currentThread().getContextClassLoader());
        } catch (ClassNotFoundException e) {
            return Class.forName(className);
        }
    }
}
