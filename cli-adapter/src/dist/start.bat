@echo off
rem Opens Unseen in the browser. Closing this window stops it.
title Unseen
if not exist "%~dp0bin\unseen.bat" goto packed
call "%~dp0bin\unseen.bat" serve
if errorlevel 1 pause
exit /b

:packed
echo Unseen is still inside its zip file. Right-click the zip file, choose Extract All, and start it from there.
pause
