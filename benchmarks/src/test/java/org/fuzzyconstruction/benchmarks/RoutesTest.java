package org.fuzzyconstruction.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.fuzzyconstruction.benchmarks.SharedData.shared;

import ai.timefold.solver.core.api.score.buildin.hardsoftlong.HardSoftLongScore;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.fuzzyconstruction.benchmarks.routes.BestKnown;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RoutesTest {
    /** A rectangle of 3 by 4. The second customer must be the first to be served, and no van carries all three. */
    private static final String SMALL = """
            TYPE : VRPTW
            DIMENSION : 4
            VEHICLES : 2
            CAPACITY : 2
            SERVICE_TIME : 1
            EDGE_WEIGHT_TYPE : EUC_2D
            NODE_COORD_SECTION
            1 0 0
            2 3 0
            3 3 4
            4 0 4
            DEMAND_SECTION
            1 0
            2 1
            3 1
            4 1
            TIME_WINDOW_SECTION
            1 0 14
            2 0 14
            3 0 5
            4 0 14
            """;

    private static final String ROUTES = "Route #1: 2 3\nRoute #2: 1\n";

    @TempDir
    Path folder;

    private BestKnown read(String instance, String routes) throws IOException {
        Files.writeString(folder.resolve("a&b.sol"), routes);
        return BestKnown.of(Files.writeString(folder.resolve("a&b.vrp"), instance));
    }

    /** With time windows, the model counts in tenths. */
    @Test
    void theModelGivesEachPublishedSolutionItsPublishedCost() throws IOException {
        var all = BestKnown.in(shared("routes"));

        assertThat(all).hasSize(16);
        for (var best : all) {
            String name = best.instance().name();
            String published =
                    Files.readString(shared("routes/" + name + ".sol")).replaceFirst("(?s).*Cost:? ([\\d.]+).*", "$1");
            double units = name.endsWith("_10_1") ? 10 : 1;
            assertThat(best.cost() / units).as(name).isCloseTo(Double.parseDouble(published), within(1e-6));
        }
    }

    @Test
    void eachHardRuleCanBeBroken() throws IOException {
        var judge = read(SMALL, ROUTES).instance().judge();

        assertThat(judge.apply(List.of(List.of(2, 3), List.of(1)))).isEqualTo(HardSoftLongScore.of(0, -180));
        assertThat(judge.apply(List.of(List.of(3, 2), List.of(1)))).isEqualTo(HardSoftLongScore.of(-30, -180));
        var roomy =
                read(SMALL.replaceAll("0 (5|14)", "0 99"), ROUTES).instance().judge();
        assertThat(roomy.apply(List.of(List.of(1, 2, 3)))).isEqualTo(HardSoftLongScore.of(-1, -140));
        var earlyClose = read(SMALL, ROUTES).instance().customers().get(0);
        assertThat(earlyClose.due()).as("in time to get home").isEqualTo(100);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "VRPTW | ATSP | .vrp, line 1: (ATSP) should be CVRP, TSP, VRPTW, PCVRPTW or HFVRP.",
                "3 3 4 | 3 x 4 | .vrp, line 10: (3 x 4) should be the row of numbers that starts with 3.",
                "DIMENSION : 4 | DIMENSION : 5 | .vrp: the NODE_COORD_SECTION has 4 rows, but should have 5.",
                "#2: 1 | #2: 3 | .sol, line 2: (3) should be a customer that is not yet on a route.",
                "#2: 1 | #2: | .sol: its 2 routes serve 2 customers, but the instance has 2 vehicles and 3 customers.",
                "#1: 2 3 | #1: 3 2 | .sol: the routes break a capacity or a time window (-30hard/-180soft)."
            })
    void aFaultNamesItsPlace(String right, String wrong, String message) {
        assertThatThrownBy(() -> read(SMALL.replace(right, wrong), ROUTES.replace(right, wrong)))
                .hasMessageEndingWith(message);
    }

    @Test
    void theMapDrawsEachRouteFromTheDepot() throws IOException {
        var best = read(SMALL, ROUTES);
        var routed = new Routed(new Race(List.of(new Race.Point(1, 0, 198))), best.routes());

        assertThat(RouteMap.draw(new RouteRace(best, Map.of(RouteSolver.OURS, routed)), 10))
                .contains("a&amp;b after 10 s", ">10.0%<", "d=\"M173 0L0 230L0 0\"", "d=\"M173 0L0 0\"");
    }

    @Test
    void jspritIsGivenTheSameProblem() throws IOException {
        var best = read(SMALL, ROUTES);

        assertThat(JspritSolver.solve(best.instance(), Duration.ofSeconds(3)).percentAbove(best))
                .isEqualTo("0.0%");
    }
}
