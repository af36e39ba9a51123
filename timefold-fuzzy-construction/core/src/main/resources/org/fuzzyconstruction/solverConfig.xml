<?xml version="1.0" encoding="UTF-8"?>
<solver xmlns="https://timefold.ai/xsd/solver">
  <customPhase>
    <customPhaseCommandClass>org.fuzzyconstruction.FuzzyConstructionPhaseCommand</customPhaseCommandClass>
  </customPhase>
  <customPhase>
    <customPhaseCommandClass>org.fuzzyconstruction.AnnealingPhaseCommand</customPhaseCommandClass>
  </customPhase>
  <localSearch/>
</solver>
