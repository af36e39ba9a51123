package org.fuzzyconstruction.benchmarks.models;

import static org.assertj.core.api.Assertions.assertThat;

import ai.timefold.solver.core.api.score.Score;
import ai.timefold.solver.core.api.score.analysis.ConstraintAnalysis;
import ai.timefold.solver.core.api.solver.SolutionManager;
import ai.timefold.solver.core.api.solver.SolverFactory;
import java.util.List;
import org.fuzzyconstruction.benchmarks.models.Followers.Conflict;
import org.fuzzyconstruction.benchmarks.models.Followers.Follower;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ModelsTest {
    @ParameterizedTest
    @ValueSource(longs = {1, 2})
    void everyPlantedSolutionIsCompleteAndFeasible(long seed) {
        Model.all().forEach(model -> assertPlanted(model, seed));
        assertPlanted(Roster.model(250), seed);
    }

    @Test
    void twoLessonsCannotShareARoom() {
        var week = Timetabling.planted(1);
        week.lessons.get(0).period = week.lessons.get(1).period;
        week.lessons.get(0).room = week.lessons.get(1).room;
        assertThat(brokenRules(Timetabling.MODEL, week)).contains("Room clash");
    }

    @Test
    void aLeaderTakesItsFollowerIntoTheFollowersOwnClash() {
        var term = Followers.planted(1);
        var follower = term.exams.stream()
                .filter(Follower.class::isInstance)
                .map(Follower.class::cast)
                .findFirst()
                .orElseThrow();
        var rival = term.exams.stream()
                .filter(exam -> !exam.period().equals(follower.period()))
                .findFirst()
                .orElseThrow();
        term.conflicts = List.of(new Conflict(follower.id, rival.id, 1));
        follower.leader.period = rival.period();
        assertThat(brokenRules(Followers.MODEL, term)).contains("Clash");
    }

    @Test
    void aServiceWithOneProcessPlacedBreaksItsSpread() {
        var centre = Packing.planted(1);
        centre.processes.stream().skip(1).forEach(Plan.Entity::unassign);
        assertThat(brokenRules(Packing.MODEL, centre)).containsExactly("Too few locations");
    }

    @Test
    void aJuniorCannotWorkEveryShift() {
        var roster = Roster.planted(100, 1);
        roster.shifts.forEach(shift -> shift.worker = roster.staff.get(0));
        assertThat(brokenRules(Roster.model(100), roster))
                .containsExactlyInAnyOrder("Two shifts in a day", "Rank too low");
    }

    @Test
    void overlappingStaysCannotShareABed() {
        var hospital = (Beds) Beds.MODEL.planted().apply(1);
        hospital.stays.forEach(stay -> stay.bed = hospital.beds.get(0));
        assertThat(brokenRules(Beds.MODEL, hospital)).contains("Shared bed");
    }

    @Test
    void aStayWithoutABedCostsOneMediumPoint() {
        var hospital = (Beds) Beds.MODEL.planted().apply(1);
        hospital.stays.get(0).unassign();
        var score = manager(Beds.MODEL).update(hospital);
        assertThat(score.hardScore()).isZero();
        assertThat(score.mediumScore()).isEqualTo(-1);
    }

    @Test
    void rushingEveryJobBreaksEveryRule() {
        var portfolio = Projects.planted(1);
        for (var job : portfolio.jobs) {
            job.mode = job.modes.get(job.modes.size() - 1);
            job.start = 0;
        }
        assertThat(brokenRules(Projects.MODEL, portfolio))
                .containsExactlyInAnyOrder("Early start", "Too few workers", "Over budget");
    }

    private static <Score_ extends Score<Score_>> void assertPlanted(Model<Score_> model, long seed) {
        var plan = model.planted().apply(seed);
        assertThat(plan.entities()).as(model.name()).isNotEmpty().noneMatch(Plan.Entity::isLeftOut);
        assertThat(brokenRules(model, plan)).as(model.name()).isEmpty();
    }

    private static <Score_ extends Score<Score_>> List<String> brokenRules(Model<Score_> model, Plan<Score_> plan) {
        return manager(model).analyze(plan).constraintAnalyses().stream()
                .filter(rule -> !rule.score().isFeasible())
                .map(ConstraintAnalysis::constraintName)
                .toList();
    }

    private static <Score_ extends Score<Score_>> SolutionManager<Plan<Score_>, Score_> manager(Model<Score_> model) {
        return SolutionManager.create(SolverFactory.<Plan<Score_>>create(model.config(model.builtIn())));
    }
}
