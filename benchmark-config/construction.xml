<?xml version="1.0" encoding="UTF-8"?>
<!--
  Construction only: ours against every built-in type, on one constraint stream and one pair of comparators.
  The three built-in types that score every entity at each step have a time limit.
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
    </solver>
    <problemBenchmarks>
      <solutionFileIOClass>org.fuzzyconstruction.exam.TimetableFileIO</solutionFileIOClass>
      <inputSolutionFile>examples-exam/sample</inputSolutionFile>
    </problemBenchmarks>
  </inheritedSolverBenchmark>
  <solverBenchmark>
    <name>Single LD</name>
    <solver>
      <customPhase>
        <customPhaseCommandClass>org.fuzzyconstruction.FuzzyConstructionPhaseCommand</customPhaseCommandClass>
        <customProperties>
          <property name="conflictModelClass" value="org.fuzzyconstruction.exam.domain.ExamConflictModel"/>
          <property name="ordering" value="LD"/>
        </customProperties>
      </customPhase>
    </solver>
  </solverBenchmark>
  <solverBenchmark>
    <name>Single LE</name>
    <solver>
      <customPhase>
        <customPhaseCommandClass>org.fuzzyconstruction.FuzzyConstructionPhaseCommand</customPhaseCommandClass>
        <customProperties>
          <property name="conflictModelClass" value="org.fuzzyconstruction.exam.domain.ExamConflictModel"/>
          <property name="ordering" value="LE"/>
        </customProperties>
      </customPhase>
    </solver>
  </solverBenchmark>
  <solverBenchmark>
    <name>Single SD</name>
    <solver>
      <customPhase>
        <customPhaseCommandClass>org.fuzzyconstruction.FuzzyConstructionPhaseCommand</customPhaseCommandClass>
        <customProperties>
          <property name="conflictModelClass" value="org.fuzzyconstruction.exam.domain.ExamConflictModel"/>
          <property name="ordering" value="SD"/>
        </customProperties>
      </customPhase>
    </solver>
  </solverBenchmark>
  <solverBenchmark>
    <name>Fuzzy LD-LE</name>
    <solver>
      <customPhase>
        <customPhaseCommandClass>org.fuzzyconstruction.FuzzyConstructionPhaseCommand</customPhaseCommandClass>
        <customProperties>
          <property name="conflictModelClass" value="org.fuzzyconstruction.exam.domain.ExamConflictModel"/>
          <property name="ordering" value="LD+LE"/>
        </customProperties>
      </customPhase>
    </solver>
  </solverBenchmark>
  <solverBenchmark>
    <name>Fuzzy SD-LE</name>
    <solver>
      <customPhase>
        <customPhaseCommandClass>org.fuzzyconstruction.FuzzyConstructionPhaseCommand</customPhaseCommandClass>
        <customProperties>
          <property name="conflictModelClass" value="org.fuzzyconstruction.exam.domain.ExamConflictModel"/>
          <property name="ordering" value="SD+LE"/>
        </customProperties>
      </customPhase>
    </solver>
  </solverBenchmark>
  <solverBenchmark>
    <name>Fuzzy SD-LD</name>
    <solver>
      <customPhase>
        <customPhaseCommandClass>org.fuzzyconstruction.FuzzyConstructionPhaseCommand</customPhaseCommandClass>
        <customProperties>
          <property name="conflictModelClass" value="org.fuzzyconstruction.exam.domain.ExamConflictModel"/>
          <property name="ordering" value="SD+LD"/>
        </customProperties>
      </customPhase>
    </solver>
  </solverBenchmark>
  <solverBenchmark>
    <name>Fuzzy grid</name>
    <solver>
      <customPhase>
        <customPhaseCommandClass>org.fuzzyconstruction.FuzzyConstructionPhaseCommand</customPhaseCommandClass>
        <customProperties>
          <property name="conflictModelClass" value="org.fuzzyconstruction.exam.domain.ExamConflictModel"/>
          <property name="search" value="grid"/>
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
          <property name="conflictModelClass" value="org.fuzzyconstruction.exam.domain.ExamConflictModel"/>
          <property name="search" value="adaptive"/>
          <property name="searchSecondsLimit" value="2"/>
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
    <name>ALLOCATE_TO_VALUE_FROM_QUEUE</name>
    <solver>
      <termination>
        <secondsSpentLimit>10</secondsSpentLimit>
      </termination>
      <constructionHeuristic>
        <constructionHeuristicType>ALLOCATE_TO_VALUE_FROM_QUEUE</constructionHeuristicType>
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
