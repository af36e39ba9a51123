<?xml version="1.0" encoding="UTF-8"?>
<!--
  Phase 1 alone: an adaptive search of two seconds.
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
</solver>
