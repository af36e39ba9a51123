package org.fuzzyconstruction.internal.source.fitting;

import java.nio.LongBuffer;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fuzzyconstruction.internal.costs.PositionTable;
import org.fuzzyconstruction.internal.host.Axis;

/** Asks for a number at each position of each entity, but only along the axes that make a difference. */
public record Tabulation(Coordinates coordinates, Effort effort, RandomGenerator random) {
    /** Positions at random, for each entity, that must agree with the result. */
    private static final int CHECKS = 4;

    /** Few rows are scanned from several positions, since fewer chances arise to see that an axis matters. */
    private static final int LEAST_SCANS = 200;

    /** Gives the number of a row, with its entity at a position that it must not keep. */
    public interface Source {
        long at(int row, int[] position);
    }

    PositionTable of(int[] owners, Source source) {
        int[] rows = IntStream.range(0, owners.length)
                .filter(row -> owners[row] != Axis.NONE)
                .toArray();
        int[] axes = IntStream.range(0, coordinates.axisCount())
                .filter(axis -> coordinates.axisCount() == 1
                        || IntStream.range(0, rows.length == 0 ? 0 : Math.max(rows.length, LEAST_SCANS))
                                .map(scan -> rows[scan % rows.length])
                                .anyMatch(row -> varies(row, owners[row], axis, source)))
                .toArray();
        var table = along(axes.length == 0 ? new int[] {0} : axes, owners, rows, source);
        boolean agrees = table.axes().length == coordinates.axisCount()
                || Arrays.stream(rows)
                        .allMatch(row -> Stream.generate(() -> coordinates.randomPosition(owners[row], random))
                                .limit(CHECKS)
                                .allMatch(position -> table.at(row, position) == source.at(row, position)));
        if (!agrees) {
            return along(IntStream.range(0, coordinates.axisCount()).toArray(), owners, rows, source);
        }
        // An entity that is not placed at all must cost nothing, whatever one without an optional value does.
        boolean isAmbiguous =
                Arrays.stream(rows).anyMatch(row -> table.rows()[row][0] != 0 && coordinates.needsAValue(owners[row]));
        return coordinates
                .axisOfPresence()
                .filter(axis -> isAmbiguous)
                .map(axis -> along(
                        IntStream.concat(Arrays.stream(table.axes()), IntStream.of(axis))
                                .toArray(),
                        owners,
                        rows,
                        source))
                .orElse(table);
    }

    private boolean varies(int row, int entity, int axis, Source source) {
        int[] position = coordinates.randomPosition(entity, random);
        long first = source.at(row, position);
        for (int value : rangeOf(entity, axis)) {
            position[axis] = value;
            if (source.at(row, position) != first) {
                return true;
            }
        }
        return false;
    }

    private int cellsAlong(int axis) {
        return coordinates.sizeOf(axis) + 1;
    }

    private int[] rangeOf(int entity, int axis) {
        return coordinates.coordinate(entity, axis).map(Coordinate::range).orElse(new int[] {Coordinates.ELSEWHERE});
    }

    private PositionTable along(int[] axes, int[] owners, int[] rows, Source source) {
        double cellCount = Arrays.stream(axes).mapToDouble(this::cellsAlong).reduce(1, (a, b) -> a * b);
        effort.checkRoomFor(cellCount * (rows.length + 1));
        var strides = new int[axes.length];
        Arrays.setAll(strides, i -> i == 0 ? 1 : strides[i - 1] * cellsAlong(axes[i - 1]));
        var table = new PositionTable(axes, strides, new long[owners.length][]);
        var known = new Interned<LongBuffer>();
        Arrays.fill(
                table.rows(), known.shared(LongBuffer.allocate((int) cellCount)).array());
        for (int row : rows) {
            int[][] ranges = Arrays.stream(axes)
                    .mapToObj(axis -> rangeOf(owners[row], axis))
                    .toArray(int[][]::new);
            var cells = new long[(int) cellCount];
            forEach(
                    axes,
                    ranges,
                    axes.length - 1,
                    coordinates.randomPosition(owners[row], random),
                    position -> cells[table.cellOf(position)] = source.at(row, position));
            table.rows()[row] = known.shared(LongBuffer.wrap(cells)).array();
        }
        return table;
    }

    private static void forEach(int[] axes, int[][] ranges, int depth, int[] position, Consumer<int[]> visit) {
        for (int value : ranges[depth]) {
            position[axes[depth]] = value;
            if (depth == 0) {
                visit.accept(position);
            } else {
                forEach(axes, ranges, depth - 1, position, visit);
            }
        }
    }
}
