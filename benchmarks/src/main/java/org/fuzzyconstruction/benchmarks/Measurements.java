package org.fuzzyconstruction.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import org.fuzzyconstruction.exam.experiment.Grid;
import org.fuzzyconstruction.exam.term.BadInputException;
import org.openjdk.jmh.Main;

/** Runs the measurement that the first argument names. */
public final class Measurements {
    private static final String USAGE = """
            Usage: benchmarks/run speed TORONTO_DIR
                   benchmarks/run no-code TORONTO_DIR [ANNEALING_SECONDS]
                   benchmarks/run quality TORONTO_DIR grid|adaptive|full
                   benchmarks/run sparse ITC2007_DIR
                   benchmarks/run itc2007 COURSES_DIR ITC2007_DIR SECONDS CHART_SVG
                   benchmarks/run hand-written COURSES_DIR SECONDS
                   benchmarks/run routes ROUTES_DIR|VRP_FILE SECONDS PICTURES_DIR
                   benchmarks/run route-growth VRP_FILE
                   benchmarks/run lists SECONDS
                   benchmarks/run scale
                   benchmarks/run growth
                   benchmarks/run rosters
                   benchmarks/run service
                   benchmarks/run models [SECONDS [SEEDS]]
                   benchmarks/run chart RESULTS_CSV CHART_SVG
                   benchmarks/run jmh [JMH options]""";

    private Measurements() {}

    public static void main(String[] args) throws IOException {
        try {
            switch (nameAndArity(args)) {
                case "speed/1" -> print(Speed.onePass(Path.of(args[1])));
                case "no-code/1" -> print(NoCode.measure(Path.of(args[1]), 0));
                case "no-code/2" ->
                    print(NoCode.measure(Path.of(args[1]), ModelComparison.positive("seconds", args[2])));
                case "quality/2" -> print(Quality.measure(Path.of(args[1]), args[2]));
                case "sparse/1" -> print(Quality.measureSparse(Path.of(args[1])));
                case "itc2007/4" ->
                    print(Competition.measure(
                            Path.of(args[1]),
                            Path.of(args[2]),
                            ModelComparison.positive("seconds", args[3]),
                            Path.of(args[4])));
                case "hand-written/2" ->
                    print(HandWritten.measure(Path.of(args[1]), ModelComparison.positive("seconds", args[2])));
                case "scale/0" -> print(Scale.measure());
                case "growth/0" -> print(Growth.measure());
                case "rosters/0" -> print(Rosters.measure());
                case "service/0" -> print(Service.measure());
                case "models/0", "models/1", "models/2" ->
                    print(ModelComparison.measure(Arrays.asList(args).subList(1, args.length)));
                default -> runOnLists(args);
            }
        } catch (BadInputException | NoSuchFileException e) {
            System.err.println(
                    e instanceof NoSuchFileException
                            ? e.getMessage() + ": there is no such file or folder."
                            : e.getMessage());
            System.exit(2);
        }
    }

    private static void runOnLists(String[] args) throws IOException {
        switch (nameAndArity(args)) {
            case "routes/3" ->
                print(RouteRace.measure(
                        Path.of(args[1]), ModelComparison.positive("seconds", args[2]), Path.of(args[3])));
            case "route-growth/1" -> print(RouteGrowth.measure(Path.of(args[1])));
            case "lists/1" -> print(ListComparison.measure(ModelComparison.positive("seconds", args[1])));
            default -> runTool(args);
        }
    }

    private static void runTool(String[] args) throws IOException {
        switch (nameAndArity(args)) {
            case "chart/2" -> Files.writeString(Path.of(args[2]), Chart.draw(Path.of(args[1])));
            case "jmh" -> Main.main(Arrays.copyOfRange(args, 1, args.length));
            default -> throw new BadInputException(USAGE);
        }
    }

    /** JMH takes any number of options. */
    private static String nameAndArity(String[] args) {
        return args.length == 0 ? "" : args[0].equals("jmh") ? "jmh" : args[0] + "/" + (args.length - 1);
    }

    private static void print(Grid table) {
        System.out.print(table.toMarkdown());
    }
}
