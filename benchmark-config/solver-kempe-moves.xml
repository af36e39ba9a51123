<?xml version="1.0" encoding="UTF-8"?>
<!--
  Phases 1 and 2 in one minute, with all of Phase 2 inside Timefold's local search.
-->
<solver xmlns="https://timefold.ai/xsd/solver">
  <solutionClass>org.fuzzyconstruction.exam.domain.Timetable</solutionClass>
  <entityClass>org.fuzzyconstruction.exam.domain.Booking</entityClass>
  <scoreDirectorFactory>
    <constraintProviderClass>org.fuzzyconstruction.exam.domain.TimetableConstraints</constraintProviderClass>
  </scoreDirectorFactory>
  <customPhase>
    <customPhaseCommandClass>org.fuzzyconstruction.FuzzyConstructionPhaseCommand</customPhaseCommandClass>
    <customProperties>
      <property name="conflictModelClass" value="org.fuzzyconstruction.exam.domain.ExamConflictModel"/>
      <property name="search" value="adaptive"/>
      <property name="searchSecondsLimit" value="2"/>
    </customProperties>
  </customPhase>
  <localSearch>
    <termination>
      <secondsSpentLimit>58</secondsSpentLimit>
    </termination>
    <unionMoveSelector>
      <moveIteratorFactory>
        <fixedProbabilityWeight>200</fixedProbabilityWeight>
        <moveIteratorFactoryClass>org.fuzzyconstruction.KempeChainMoveFactory</moveIteratorFactoryClass>
        <moveIteratorFactoryCustomProperties>
          <property name="conflictModelClass" value="org.fuzzyconstruction.exam.domain.ExamConflictModel"/>
          <property name="coolingSeconds" value="57"/>
        </moveIteratorFactoryCustomProperties>
      </moveIteratorFactory>
      <moveIteratorFactory>
        <fixedProbabilityWeight>1</fixedProbabilityWeight>
        <moveIteratorFactoryClass>org.fuzzyconstruction.PeriodSwapMoveFactory</moveIteratorFactoryClass>
        <moveIteratorFactoryCustomProperties>
          <property name="conflictModelClass" value="org.fuzzyconstruction.exam.domain.ExamConflictModel"/>
          <property name="coolingSeconds" value="57"/>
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
