<?xml version="1.0" encoding="UTF-8"?>
<!--
  Phases 1 and 2 in one minute: construction, annealing on the tables, then local search.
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
  <customPhase>
    <customPhaseCommandClass>org.fuzzyconstruction.AnnealingPhaseCommand</customPhaseCommandClass>
    <customProperties>
      <property name="conflictModelClass" value="org.fuzzyconstruction.exam.domain.ExamConflictModel"/>
      <property name="secondsLimit" value="56"/>
    </customProperties>
  </customPhase>
  <localSearch>
    <termination>
      <secondsSpentLimit>2</secondsSpentLimit>
    </termination>
    <moveIteratorFactory>
      <moveIteratorFactoryClass>org.fuzzyconstruction.KempeChainMoveFactory</moveIteratorFactoryClass>
      <moveIteratorFactoryCustomProperties>
        <property name="conflictModelClass" value="org.fuzzyconstruction.exam.domain.ExamConflictModel"/>
        <property name="coolingSeconds" value="0"/>
      </moveIteratorFactoryCustomProperties>
    </moveIteratorFactory>
  </localSearch>
</solver>
