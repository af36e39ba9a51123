package org.fuzzyconstruction.benchmarks.routes;

import java.util.List;

/** A solution of either model. */
public interface Routing {
    List<? extends Route> routes();

    /** The numbers of the customers on each route. */
    default List<List<Integer>> numbers() {
        return routes().stream()
                .map(route -> route.visits().stream()
                        .map(visit -> visit.site.number())
                        .toList())
                .toList();
    }
}
