package org.fuzzyconstruction.benchmarks.routes;

/**
 * A customer or the depot. A distance is also a time.
 *
 * @param number as in a file of routes, where the depot has 0
 * @param due the latest start of service
 * @param prize what it costs to leave it out, where that is allowed
 */
public record Site(int number, Place place, long demand, long ready, long due, long serviceTime, long prize) {
    public long distanceTo(Site other) {
        return place.distanceTo(other.place);
    }
}
