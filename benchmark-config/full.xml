<?xml version="1.0" encoding="UTF-8"?>
<!--
  Our full configuration, with and without the annealing phase, against Timefold's default, for the same total time.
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
    <name>Timefold default</name>
  </solverBenchmark>
  <solverBenchmark>
    <name>Fuzzy with Kempe moves</name>
    <solver>
      <customPhase>
        <customPhaseCommandClass>org.fuzzyconstruction.FuzzyConstructionPhaseCommand</customPhaseCommandClass>
        <customProperties>
          <property name="conflictModelClass" value="org.fuzzyconstruction.exam.domain.ExamConflictModel"/>
          <property name="search" value="adaptive"/>
          <property name="searchSecondsLimit" value="2"/>
        </customProperties>
      </customPhase>
      <localSearch>
        <unionMoveSelector>
          <moveIteratorFactory>
            <fixedProbabilityWeight>200</fixedProbabilityWeight>
            <moveIteratorFactoryClass>org.fuzzyconstruction.KempeChainMoveFactory</moveIteratorFactoryClass>
            <moveIteratorFactoryCustomProperties>
              <property name="conflictModelClass" value="org.fuzzyconstruction.exam.domain.ExamConflictModel"/>
              <property name="coolingSeconds" value="12"/>
            </moveIteratorFactoryCustomProperties>
          </moveIteratorFactory>
          <moveIteratorFactory>
            <fixedProbabilityWeight>1</fixedProbabilityWeight>
            <moveIteratorFactoryClass>org.fuzzyconstruction.PeriodSwapMoveFactory</moveIteratorFactoryClass>
            <moveIteratorFactoryCustomProperties>
              <property name="conflictModelClass" value="org.fuzzyconstruction.exam.domain.ExamConflictModel"/>
              <property name="coolingSeconds" value="12"/>
            </moveIteratorFactoryCustomProperties>
          </moveIteratorFactory>
        </unionMoveSelector>
        <!-- The moves have been screened already, so the acceptor guards only the hard and medium levels. -->
        <acceptor>
          <simulatedAnnealingStartingTemperature>0hard/0medium/1000000000soft</simulatedAnnealingStartingTemperature>
        </acceptor>
        <forager>
          <acceptedCountLimit>1</acceptedCountLimit>
        </forager>
      </localSearch>
    </solver>
  </solverBenchmark>
  <solverBenchmark>
    <name>Fuzzy with annealing</name>
    <solver>
      <customPhase>
        <customPhaseCommandClass>org.fuzzyconstruction.FuzzyConstructionPhaseCommand</customPhaseCommandClass>
        <customProperties>
          <property name="conflictModelClass" value="org.fuzzyconstruction.exam.domain.ExamConflictModel"/>
          <property name="search" value="adaptive"/>
          <property name="searchSecondsLimit" value="2"/>
        </customProperties>
      </customPhase>
      <customPhase>
        <customPhaseCommandClass>org.fuzzyconstruction.AnnealingPhaseCommand</customPhaseCommandClass>
        <customProperties>
          <property name="conflictModelClass" value="org.fuzzyconstruction.exam.domain.ExamConflictModel"/>
          <property name="secondsLimit" value="12"/>
        </customProperties>
      </customPhase>
      <localSearch>
        <moveIteratorFactory>
          <moveIteratorFactoryClass>org.fuzzyconstruction.KempeChainMoveFactory</moveIteratorFactoryClass>
          <moveIteratorFactoryCustomProperties>
            <property name="conflictModelClass" value="org.fuzzyconstruction.exam.domain.ExamConflictModel"/>
            <property name="coolingSeconds" value="0"/>
          </moveIteratorFactoryCustomProperties>
        </moveIteratorFactory>
      </localSearch>
    </solver>
  </solverBenchmark>
</plannerBenchmark>
