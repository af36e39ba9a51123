<?xml version="1.0" encoding="UTF-8"?>
<!--
  To compare the plugin on your own model, copy this file and replace the five names marked YOURS.
  Run it with PlannerBenchmarkFactory.createFromXmlResource("template.xml").buildPlannerBenchmark().benchmark().
-->
<plannerBenchmark xmlns="https://timefold.ai/xsd/benchmark">
  <benchmarkDirectory>out/benchmark</benchmarkDirectory>
  <warmUpSecondsSpentLimit>10</warmUpSecondsSpentLimit>
  <inheritedSolverBenchmark>
    <solver>
      <!-- YOURS: three classes -->
      <solutionClass>org.fuzzyconstruction.exam.domain.Timetable</solutionClass>
      <entityClass>org.fuzzyconstruction.exam.domain.Booking</entityClass>
      <scoreDirectorFactory>
        <constraintProviderClass>org.fuzzyconstruction.exam.domain.TimetableConstraints</constraintProviderClass>
      </scoreDirectorFactory>
      <termination>
        <secondsSpentLimit>30</secondsSpentLimit>
      </termination>
    </solver>
    <problemBenchmarks>
      <!-- YOURS: a class and a file -->
      <solutionFileIOClass>org.fuzzyconstruction.exam.TimetableFileIO</solutionFileIOClass>
      <inputSolutionFile>examples-exam/sample</inputSolutionFile>
    </problemBenchmarks>
  </inheritedSolverBenchmark>
  <solverBenchmark>
    <name>Timefold default</name>
    <solver>
      <constructionHeuristic/>
      <localSearch/>
    </solver>
  </solverBenchmark>
  <solverBenchmark>
    <name>Fuzzy construction and annealing</name>
    <solver>
      <customPhase>
        <customPhaseCommandClass>org.fuzzyconstruction.FuzzyConstructionPhaseCommand</customPhaseCommandClass>
      </customPhase>
      <customPhase>
        <customPhaseCommandClass>org.fuzzyconstruction.AnnealingPhaseCommand</customPhaseCommandClass>
      </customPhase>
      <localSearch/>
    </solver>
  </solverBenchmark>
</plannerBenchmark>
