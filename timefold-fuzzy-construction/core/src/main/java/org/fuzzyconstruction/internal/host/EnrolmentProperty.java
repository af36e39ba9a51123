package org.fuzzyconstruction.internal.host;

import java.lang.invoke.MethodType;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Reads an entity's size from the getter or field that the user named. */
public final class EnrolmentProperty {
    private final String name;
    private final Map<Class<?>, Optional<AccessibleObject>> members = new HashMap<>();

    /** With several entity classes, it is enough that one has the property. The others have size zero. */
    public EnrolmentProperty(String name, List<Object> entities) {
        this.name = name;
        var classes =
                entities.stream().<Class<?>>map(Object::getClass).distinct().toList();
        classes.forEach(
                type -> members.put(type, Optional.ofNullable(sizeMembers(type).get(name))));
        if (!classes.isEmpty() && members.values().stream().allMatch(Optional::isEmpty)) {
            var choices = classes.stream()
                    .flatMap(type -> sizeMembers(type).keySet().stream())
                    .filter(choice -> !choice.matches("get\\p{Lu}.*"))
                    .distinct()
                    .toList();
            throw new IllegalArgumentException(
                    "The enrolmentProperty (%s) is not a number or a collection in %s. Maybe use one of %s?"
                            .formatted(
                                    name,
                                    classes.stream().map(Class::getSimpleName).toList(),
                                    choices));
        }
    }

    public double sizeOf(Object entity) {
        Object value = members.getOrDefault(entity.getClass(), Optional.empty())
                .map(member -> read(member, entity))
                .orElse(0);
        return value instanceof Collection<?> collection ? collection.size() : ((Number) value).doubleValue();
    }

    private @Nullable Object read(AccessibleObject member, Object entity) {
        try {
            member.trySetAccessible();
            return member instanceof Method getter ? getter.invoke(entity) : ((Field) member).get(entity);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(
                    "The enrolmentProperty (%s) of (%s) cannot be read.".formatted(name, entity), e);
        }
    }

    /** Getters go before fields, a class before its superclass, and both before an interface's default methods. */
    private static Map<String, AccessibleObject> sizeMembers(Class<?> type) {
        var members = new TreeMap<String, AccessibleObject>();
        for (Class<?> owner = type; owner != null && owner != Object.class; owner = owner.getSuperclass()) {
            addGetters(owner.getDeclaredMethods(), members);
            for (Field field : owner.getDeclaredFields()) {
                if (isSize(field, field.getType())) {
                    members.putIfAbsent(field.getName(), field);
                }
            }
        }
        addGetters(type.getMethods(), members);
        return members;
    }

    private static void addGetters(Method[] methods, Map<String, AccessibleObject> members) {
        for (Method method : methods) {
            if (method.getParameterCount() == 0
                    && isSize(method, method.getReturnType())
                    && !method.getName().equals("hashCode")) {
                members.putIfAbsent(method.getName(), method);
                members.putIfAbsent(propertyName(method.getName()), method);
            }
        }
    }

    private static String propertyName(String getter) {
        return getter.matches("get\\p{Lu}.*") ? Character.toLowerCase(getter.charAt(3)) + getter.substring(4) : getter;
    }

    private static boolean isSize(Member member, Class<?> type) {
        Class<?> boxed = MethodType.methodType(type).wrap().returnType();
        return !Modifier.isStatic(member.getModifiers())
                && !member.isSynthetic()
                && (Number.class.isAssignableFrom(boxed) || Collection.class.isAssignableFrom(boxed));
    }
}
