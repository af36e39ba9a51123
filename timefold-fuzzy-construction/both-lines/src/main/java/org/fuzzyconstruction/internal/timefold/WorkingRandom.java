package org.fuzzyconstruction.internal.timefold;

import java.util.random.RandomGenerator;

/** The generator that follows the solver's seed. Its getter has another type from Timefold 2.3 on, so it is found by name. */
final class WorkingRandom {
    private WorkingRandom() {}

    static RandomGenerator of(Object scope) {
        Object random = get(scope, "getWorkingRandom");
        return (RandomGenerator) (random instanceof RandomGenerator ? random : get(random, "moveIteratorUsage"));
    }

    private static Object get(Object owner, String getter) {
        try {
            return Fields.call(owner.getClass().getMethod(getter), owner);
        } catch (NoSuchMethodException e) {
            throw new NoSuchMethodError(e.getMessage());
        }
    }
}
