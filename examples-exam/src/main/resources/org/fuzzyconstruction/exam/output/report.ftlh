<!DOCTYPE html>
<html lang="en">
<head>
<#include "head.ftlh">
<style><#include "report.css" parse=false></style>
</head>
<body>
<nav>
  <a href="#view=overview">Overview</a>
  <a href="#view=board">Notice board</a>
  <#if board.hasRooms>
  <a href="#view=rooms">Rooms</a>
  <a href="#view=doors">Door lists</a>
  </#if>
  <a href="#view=slips">Student slips</a>
  <#if hasExtraTime || arrangements?has_content><a href="#view=arrangements">Special arrangements</a></#if>
  <button type="button" id="print">Print this view</button>
</nav>
<main>
<div id="overview">
<#include "overview.ftlh">
</div>
<div id="board" hidden>
<#include "board.ftlh">
</div>
<div id="rooms" hidden>
  <h1>Exams by room: ${board.name}</h1>
  <div class="choices"><label>Room <select name="room"></select></label></div>
  <div id="room-list"></div>
</div>
<div id="doors" hidden>
  <h1 class="on-screen">Door lists: ${board.name}</h1>
  <div class="choices">
    <label>Sitting <select name="period"></select></label>
    <label>Room <select name="room"></select></label>
    <label<#if !hasExtraTime && !arrangements?has_content> hidden</#if>><input type="checkbox" name="invigilator"> Invigilator's copy, which names students with special arrangements</label>
  </div>
  <div id="door-list"></div>
</div>
<div id="slips" hidden>
  <h1 class="on-screen">Student slips: ${board.name}</h1>
  <div class="choices">
    <label>Students <select name="batch"></select></label>
    <label>Or find one <input type="search" name="student" autocomplete="off"></label>
  </div>
  <div id="slip-list"></div>
</div>

<div id="arrangements" hidden>
  <h1>Special arrangements: ${board.name}</h1>
  <#list arrangements>
  <h2>Students with several exams at once</h2>
  <table>
    <thead><tr><th>Student</th><th>Exams</th><th>When</th></tr></thead>
    <tbody>
    <#items as one><tr><td><@find one.student/></td><td>${one.exams?join(", ")}</td><td>${one.when}</td></tr></#items>
    </tbody>
  </table>
  </#list>
  <#if hasExtraTime><h2>Students with extra time</h2></#if>
  <div id="extra-time"></div>
</div>
</main>
<footer id="made" class="note">${made}</footer>
<script id="data" type="application/json">${data?no_esc}</script>
<script>
"use strict";
<#include "report-data.js" parse=false>
<#include "report-tables.js" parse=false>
<#include "report-doors.js" parse=false>
<#include "report-slips.js" parse=false>
<#include "report.js" parse=false>
</script>
</body>
</html>
