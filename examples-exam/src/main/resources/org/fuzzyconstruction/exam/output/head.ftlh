<#-- What the head of each page has. -->
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Exam timetable: ${board.name}</title>
<link rel="icon" href="data:,">
<style>
<#include "page.css" parse=false>
@page { @bottom-left { content: "${made}"; } }
</style>
