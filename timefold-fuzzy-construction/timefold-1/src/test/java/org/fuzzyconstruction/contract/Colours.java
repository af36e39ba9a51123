package org.fuzzyconstruction.contract;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.entity.PlanningPin;
import ai.timefold.solver.core.api.domain.lookup.PlanningId;
import ai.timefold.solver.core.api.domain.solution.PlanningEntityCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningScore;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.domain.variable.PlanningVariable;
import ai.timefold.solver.core.api.score.buildin.hardsoft.HardSoftScore;
import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.score.stream.ConstraintProvider;
import ai.timefold.solver.core.api.score.stream.Joiners;
import ai.timefold.solver.core.config.solver.SolverConfig;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.fuzzyconstruction.ConflictModel;

/** Graph colouring: one variable, and no two neighbours alike. Neighbours in adjacent colours cost a little. */
@PlanningSolution
public class Colours {
    @ValueRangeProvider
    public List<Integer> colours;

    @PlanningEntityCollectionProperty
    public List<Vertex> vertices;

    @PlanningScore
    public HardSoftScore score;

    @PlanningEntity(comparatorClass = ByDegree.class)
    public static class Vertex {
        @PlanningId
        public Integer id;

        public Set<Integer> neighbours = new HashSet<>();

        @PlanningPin
        public boolean pinned;

        @PlanningVariable
        public Integer colour;

        /** Zero for none. The conflict model does not know of it. */
        public int bannedColour;

        @Override
        public String toString() {
            return "vertex " + id;
        }
    }

    public static class ByDegree implements Comparator<Vertex> {
        @Override
        public int compare(Vertex a, Vertex b) {
            return a.neighbours.size() - b.neighbours.size();
        }
    }

    public static class Rules implements ConstraintProvider {
        @Override
        public Constraint[] defineConstraints(ConstraintFactory factory) {
            return new Constraint[] {
                factory.forEachUniquePair(
                                Vertex.class,
                                Joiners.equal(vertex -> vertex.colour),
                                Joiners.filtering((a, b) -> a.neighbours.contains(b.id)))
                        .penalize(HardSoftScore.ONE_HARD)
                        .asConstraint("Alike"),
                factory.forEach(Vertex.class)
                        .filter(vertex -> vertex.colour == vertex.bannedColour)
                        .penalize(HardSoftScore.ONE_HARD)
                        .asConstraint("Banned"),
                factory.forEach(Vertex.class)
                        .join(
                                Vertex.class,
                                Joiners.equal(a -> a.colour + 1, b -> b.colour),
                                Joiners.filtering((a, b) -> a.neighbours.contains(b.id)))
                        .penalize(HardSoftScore.ONE_SOFT)
                        .asConstraint("Adjacent")
            };
        }
    }

    public static class Graph implements ConflictModel<Colours, Vertex, Integer> {
        @Override
        public List<Vertex> entities(Colours solution) {
            return solution.vertices;
        }

        @Override
        public void conflicts(Colours solution, Conflicts<Vertex> conflicts) {
            solution.vertices.forEach(a -> a.neighbours.stream()
                    .filter(b -> a.id < b)
                    .forEach(b -> conflicts.add(a, solution.vertices.get(b), 1)));
        }

        @Override
        public int pairCost(Colours solution, Integer a, Integer b) {
            return Math.abs(a - b) == 1 ? 1 : 0;
        }
    }

    static SolverConfig config(String phases) {
        return Solvers.config(phases)
                .withSolutionClass(Colours.class)
                .withEntityClasses(Vertex.class)
                .withConstraintProviderClass(Rules.class);
    }

    static Colours edgeless(int vertexCount, int colourCount) {
        var problem = new Colours();
        problem.colours = IntStream.rangeClosed(1, colourCount).boxed().toList();
        problem.vertices = new ArrayList<>();
        IntStream.range(0, vertexCount).forEach(id -> problem.addVertex());
        return problem;
    }

    /** Colourable: vertex i can take colour 1 + i % colourCount. */
    static Colours planted(long seed, int vertexCount, int colourCount, double density) {
        var random = new Random(seed);
        var problem = edgeless(vertexCount, colourCount);
        for (int a = 0; a < vertexCount; a++) {
            for (int b = 0; b < a; b++) {
                if ((a - b) % colourCount != 0 && random.nextDouble() < density) {
                    problem.connect(a, b);
                }
            }
        }
        return problem;
    }

    static Colours dimacs(String name, int colourCount) throws IOException {
        String folder = System.getProperty("shared.dir", "");
        if (folder.isBlank()) {
            System.out.println("Skipping a test that needs -Dshared.dir for " + name);
        }
        assumeTrue(!folder.isBlank(), "shared.dir is not set");
        var problem = edgeless(0, colourCount);
        for (String line : Files.readAllLines(Path.of(folder, "data", "graphs", name + ".col"))) {
            String[] words = line.split(" +");
            if (words[0].equals("p")) {
                IntStream.range(0, Integer.parseInt(words[2])).forEach(id -> problem.addVertex());
            } else if (words[0].equals("e")) {
                problem.connect(Integer.parseInt(words[1]) - 1, Integer.parseInt(words[2]) - 1);
            }
        }
        return problem;
    }

    Vertex addVertex() {
        var vertex = new Vertex();
        vertex.id = vertices.size();
        vertices.add(vertex);
        return vertex;
    }

    void connect(int a, int b) {
        vertices.get(a).neighbours.add(b);
        vertices.get(b).neighbours.add(a);
    }

    List<Integer> assignment() {
        return vertices.stream().map(vertex -> vertex.colour).toList();
    }
}
