package org.fuzzyconstruction.benchmarks.routes;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.fuzzyconstruction.exam.term.BadInputException;

/** Reads the VRPLIB text of an instance: lines of {@code KEY : value}, then sections with a row for each node or vehicle. */
public final class VrpFile {
    private static final Pattern KEY = Pattern.compile("([A-Z_]+)\\s*:\\s*(.*)");
    private static final Pattern NUMBER = Pattern.compile("-?\\d{1,7}(\\.\\d+)?");
    private static final long UNLIMITED = 1_000_000_000;
    private static final int MOST_VEHICLES = 100_000;

    private final Path file;
    private final Map<String, Line> keys = new HashMap<>();
    private final Map<String, List<Line>> sections = new HashMap<>();
    private final Place.Rounding rounding;

    private VrpFile(Path file) {
        this.file = file;
        List<Line> section = null;
        for (var line : Line.allOf(file)) {
            var key = KEY.matcher(line.text());
            if (key.matches()) {
                keys.put(key.group(1), new Line(file, line.number(), key.group(2)));
            } else if (line.text().endsWith("_SECTION") || line.text().equals("EOF")) {
                section = sections.computeIfAbsent(line.text(), name -> new ArrayList<>());
            } else if (section == null) {
                throw line.fault("KEY : value, or the name of a section");
            } else {
                section.add(line);
            }
        }
        rounding = switch (key("TYPE").text()) {
            case "CVRP", "TSP" -> Place.Rounding.TO_WHOLES;
            case "VRPTW", "PCVRPTW" -> Place.Rounding.DOWN_TO_TENTHS;
            case "HFVRP" -> Place.Rounding.TO_THOUSANDTHS;
            default -> throw key("TYPE").fault("CVRP, TSP, VRPTW, PCVRPTW or HFVRP");
        };
        if (!key("EDGE_WEIGHT_TYPE").text().equals("EUC_2D")) {
            throw key("EDGE_WEIGHT_TYPE").fault("EUC_2D");
        }
    }

    public static Instance read(Path file) {
        return new VrpFile(file).instance();
    }

    private Instance instance() {
        int count = key("DIMENSION").count(2, Integer.MAX_VALUE);
        if (!sections.containsKey("NODE_COORD_SECTION")) {
            throw new BadInputException("%s: the file has no NODE_COORD_SECTION.", file);
        }
        var depot = site(0, count, Optional.empty());
        var customers = IntStream.range(1, count)
                .mapToObj(node -> site(node, count, Optional.of(depot)))
                .toList();
        return new Instance(
                file.getFileName().toString().replaceFirst("\\.vrp$", ""),
                depot,
                customers,
                vans(customers.stream().mapToLong(Site::demand).sum()),
                sections.containsKey("PRIZE_SECTION"));
    }

    /** A customer's window closes early enough for a van to get home. */
    private Site site(int node, int count, Optional<Site> depot) {
        var place = new Place(
                cell("NODE_COORD_SECTION", node, count, 1, 0), cell("NODE_COORD_SECTION", node, count, 2, 0), rounding);
        long service = depot.isPresent() ? inUnits(value("SERVICE_TIME", 0)) : 0;
        long due = inUnits(cell("TIME_WINDOW_SECTION", node, count, 2, (double) UNLIMITED));
        return new Site(
                node,
                place,
                (long) cell("DEMAND_SECTION", node, count, 1, 0),
                inUnits(cell("TIME_WINDOW_SECTION", node, count, 1, 0)),
                depot.map(home -> Math.min(due, home.due() - service - place.distanceTo(home.place())))
                        .orElse(due),
                service,
                inUnits(cell("PRIZE_SECTION", node, count, 1, 0)));
    }

    /** A fleet that the file leaves free has a tenth more vans than the demand needs, and three. */
    private List<Van> vans(long demand) {
        long capacity = keys.containsKey("CAPACITY") ? key("CAPACITY").count(1, Integer.MAX_VALUE) : UNLIMITED;
        int count = keys.containsKey("VEHICLES")
                ? key("VEHICLES").count(1, MOST_VEHICLES)
                : (int) Math.min(MOST_VEHICLES, Math.ceil(1.1 * (double) demand / (double) capacity) + 3);
        return IntStream.range(0, count)
                .mapToObj(van -> new Van(
                        (long) cell("CAPACITY_SECTION", van, count, 1, (double) capacity),
                        inUnits(cell("VEHICLES_FIXED_COST_SECTION", van, count, 1, 0)),
                        (long) cell("VEHICLES_UNIT_DISTANCE_COST_SECTION", van, count, 1, 1)))
                .toList();
    }

    private long inUnits(double amount) {
        return Math.round(amount * rounding.units);
    }

    private Line key(String name) {
        return Optional.ofNullable(keys.get(name))
                .orElseThrow(() -> new BadInputException("%s: the file has no line for %s.", file, name));
    }

    private double value(String name, double otherwise) {
        return keys.containsKey(name) ? key(name).count(0, Integer.MAX_VALUE) : otherwise;
    }

    private double cell(String section, int row, int rowCount, int column, double otherwise) {
        var rows = sections.get(section);
        if (rows == null) {
            return otherwise;
        }
        if (rows.size() != rowCount) {
            throw new BadInputException(
                    "%s: the %s has %d rows, but should have %d.", file, section, rows.size(), rowCount);
        }
        var words = rows.get(row).words();
        boolean mayBeNegative = section.equals("NODE_COORD_SECTION");
        if (words.size() <= column
                || !words.get(0).equals(String.valueOf(row + 1))
                || !NUMBER.matcher(words.get(column)).matches()
                || (words.get(column).startsWith("-") && !mayBeNegative)) {
            throw rows.get(row).fault("the row of numbers that starts with %d".formatted(row + 1));
        }
        return Double.parseDouble(words.get(column));
    }
}
