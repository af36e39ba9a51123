<!DOCTYPE html>
<html lang="en">
<head>
<#include "head.ftlh">
</head>
<body>
<#include "board.ftlh">
<footer class="note">${made}</footer>
</body>
</html>
