<?xml version="1.0" encoding="UTF-8"?>
<!--
  Construction of periods and rooms, for ITC2007: ours, with and without the conflict model, against the built-in
  types. These score every pair of a period and a room, so all solvers have a time limit.
  ALLOCATE_TO_VALUE_FROM_QUEUE is left out, because Timefold refuses it for an entity with two variables.
-->
<plannerBenchmark xmlns="https://timefold.ai/xsd/benchmark">
  <benchmarkDirectory>out/benchmark</benchmarkDirectory>
  <warmUpSecondsSpentLimit>10</warmUpSecondsSpentLimit>
  <inheritedSolverBenchmark>
    <solver>
      <solutionClass>org.fuzzyconstruction.exam.domain.Timetable</solutionClass>
      <entityClass>org.fuzzyconstruction.exam.domain.RoomBooking</entityClass>
      <scoreDirectorFactory>
        <constraintProviderClass>org.fuzzyconstruction.exam.domain.RoomConstraints</constraintProviderClass>
      </scoreDirectorFactory>
      <termination>
        <secondsSpentLimit>30</secondsSpentLimit>
      </termination>
    </solver>
    <problemBenchmarks>
      <solutionFileIOClass>org.fuzzyconstruction.exam.TimetableFileIO</solutionFileIOClass>
    </problemBenchmarks>
  </inheritedSolverBenchmark>
  <solverBenchmark>
    <name>Fuzzy SD-LE</name>
    <solver>
      <customPhase>
        <customPhaseCommandClass>org.fuzzyconstruction.FuzzyConstructionPhaseCommand</customPhaseCommandClass>
        <customProperties>
          <property name="conflictModelClass" value="org.fuzzyconstruction.exam.domain.ExamRoomModel"/>
          <property name="ordering" value="SD+LE"/>
        </customProperties>
      </customPhase>
    </solver>
  </solverBenchmark>
  <solverBenchmark>
    <name>Fuzzy adaptive</name>
    <solver>
      <customPhase>
        <customPhaseCommandClass>org.fuzzyconstruction.FuzzyConstructionPhaseCommand</customPhaseCommandClass>
        <customProperties>
          <property name="conflictModelClass" value="org.fuzzyconstruction.exam.domain.ExamRoomModel"/>
          <property name="search" value="adaptive"/>
          <property name="searchSecondsLimit" value="10"/>
        </customProperties>
      </customPhase>
    </solver>
  </solverBenchmark>
  <solverBenchmark>
    <name>Fuzzy no-code</name>
    <solver>
      <customPhase>
        <customPhaseCommandClass>org.fuzzyconstruction.FuzzyConstructionPhaseCommand</customPhaseCommandClass>
      </customPhase>
    </solver>
  </solverBenchmark>
  <solverBenchmark>
    <name>FIRST_FIT</name>
    <solver>
      <constructionHeuristic>
        <constructionHeuristicType>FIRST_FIT</constructionHeuristicType>
      </constructionHeuristic>
    </solver>
  </solverBenchmark>
  <solverBenchmark>
    <name>FIRST_FIT_DECREASING</name>
    <solver>
      <constructionHeuristic>
        <constructionHeuristicType>FIRST_FIT_DECREASING</constructionHeuristicType>
      </constructionHeuristic>
    </solver>
  </solverBenchmark>
  <solverBenchmark>
    <name>WEAKEST_FIT</name>
    <solver>
      <constructionHeuristic>
        <constructionHeuristicType>WEAKEST_FIT</constructionHeuristicType>
      </constructionHeuristic>
    </solver>
  </solverBenchmark>
  <solverBenchmark>
    <name>WEAKEST_FIT_DECREASING</name>
    <solver>
      <constructionHeuristic>
        <constructionHeuristicType>WEAKEST_FIT_DECREASING</constructionHeuristicType>
      </constructionHeuristic>
    </solver>
  </solverBenchmark>
  <solverBenchmark>
    <name>STRONGEST_FIT</name>
    <solver>
      <constructionHeuristic>
        <constructionHeuristicType>STRONGEST_FIT</constructionHeuristicType>
      </constructionHeuristic>
    </solver>
  </solverBenchmark>
  <solverBenchmark>
    <name>STRONGEST_FIT_DECREASING</name>
    <solver>
      <constructionHeuristic>
        <constructionHeuristicType>STRONGEST_FIT_DECREASING</constructionHeuristicType>
      </constructionHeuristic>
    </solver>
  </solverBenchmark>
  <solverBenchmark>
    <name>ALLOCATE_ENTITY_FROM_QUEUE</name>
    <solver>
      <constructionHeuristic>
        <constructionHeuristicType>ALLOCATE_ENTITY_FROM_QUEUE</constructionHeuristicType>
      </constructionHeuristic>
    </solver>
  </solverBenchmark>
  <solverBenchmark>
    <name>CHEAPEST_INSERTION</name>
    <solver>
      <termination>
        <secondsSpentLimit>10</secondsSpentLimit>
      </termination>
      <constructionHeuristic>
        <constructionHeuristicType>CHEAPEST_INSERTION</constructionHeuristicType>
      </constructionHeuristic>
    </solver>
  </solverBenchmark>
  <solverBenchmark>
    <name>ALLOCATE_FROM_POOL</name>
    <solver>
      <termination>
        <secondsSpentLimit>10</secondsSpentLimit>
      </termination>
      <constructionHeuristic>
        <constructionHeuristicType>ALLOCATE_FROM_POOL</constructionHeuristicType>
      </constructionHeuristic>
    </solver>
  </solverBenchmark>
</plannerBenchmark>
