<?xml version="1.0" encoding="UTF-8"?>
<!--
  The effect of the start alone: each is followed by Timefold's default local search, for the same total time.
-->
<plannerBenchmark xmlns="https://timefold.ai/xsd/benchmark">
  <benchmarkDirectory>out/benchmark</benchmarkDirectory>
  <warmUpSecondsSpentLimit>10</warmUpSecondsSpentLimit>
  <inheritedSolverBenchmark>
    <solver>
      <solutionClass>org.fuzzyconstruction.exam.domain.Timetable</solutionClass>
      <entityClass>org.fuzzyconstruction.exam.domain.Booking</entityClass>
      <scoreDirectorFactory>
        <constraintProviderClass>org.fuzzyconstruction.exam.domain.TimetableConstraints</constraintProviderClass>
      </scoreDirectorFactory>
      <termination>
        <secondsSpentLimit>15</secondsSpentLimit>
      </termination>
    </solver>
    <problemBenchmarks>
      <solutionFileIOClass>org.fuzzyconstruction.exam.TimetableFileIO</solutionFileIOClass>
      <inputSolutionFile>examples-exam/sample</inputSolutionFile>
    </problemBenchmarks>
  </inheritedSolverBenchmark>
  <solverBenchmark>
    <name>FIRST_FIT_DECREASING</name>
    <solver>
      <constructionHeuristic>
        <constructionHeuristicType>FIRST_FIT_DECREASING</constructionHeuristicType>
      </constructionHeuristic>
      <localSearch/>
    </solver>
  </solverBenchmark>
  <solverBenchmark>
    <name>Fuzzy no-code</name>
    <solver>
      <customPhase>
        <customPhaseCommandClass>org.fuzzyconstruction.FuzzyConstructionPhaseCommand</customPhaseCommandClass>
      </customPhase>
      <localSearch/>
    </solver>
  </solverBenchmark>
  <solverBenchmark>
    <name>Fuzzy adaptive</name>
    <solver>
      <customPhase>
        <customPhaseCommandClass>org.fuzzyconstruction.FuzzyConstructionPhaseCommand</customPhaseCommandClass>
        <customProperties>
          <property name="conflictModelClass" value="org.fuzzyconstruction.exam.domain.ExamConflictModel"/>
        </customProperties>
      </customPhase>
      <localSearch/>
    </solver>
  </solverBenchmark>
</plannerBenchmark>
