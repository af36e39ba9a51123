<?xml version="1.0" encoding="UTF-8"?>
<!--
  The plugin's phases: the conflict model is learnt from the score.
-->
<solver xmlns="https://timefold.ai/xsd/solver">
  <solutionClass>org.fuzzyconstruction.exam.domain.Timetable</solutionClass>
  <entityClass>org.fuzzyconstruction.exam.domain.Booking</entityClass>
  <scoreDirectorFactory>
    <constraintProviderClass>org.fuzzyconstruction.exam.domain.TimetableConstraints</constraintProviderClass>
  </scoreDirectorFactory>
  <termination>
    <secondsSpentLimit>20</secondsSpentLimit>
  </termination>
  <customPhase>
    <customPhaseCommandClass>org.fuzzyconstruction.FuzzyConstructionPhaseCommand</customPhaseCommandClass>
  </customPhase>
  <customPhase>
    <customPhaseCommandClass>org.fuzzyconstruction.AnnealingPhaseCommand</customPhaseCommandClass>
  </customPhase>
  <localSearch/>
</solver>
