@echo off
rem Runs the installed Unseen. JAVA_HOME and JAVA_OPTS are honoured.
rem No path stands within brackets here, since a folder's name may hold one.
setlocal DisableDelayedExpansion
set "UNSEEN_JAVA="
for %%F in (java.exe) do set "UNSEEN_JAVA=%%~$PATH:F"
if defined JAVA_HOME set "UNSEEN_JAVA=%JAVA_HOME%\bin\java.exe"
if not defined UNSEEN_JAVA goto missing
if not exist "%UNSEEN_JAVA%" goto missing
for %%F in ("%~dp0..\lib") do set "UNSEEN_LIB=%%~fF"
set "UNSEEN_ARCHIVE=%UNSEEN_LIB%\unseen.jsa"

rem These shorten start-up: the thresholds keep the optimising compiler out of a short run.
set "UNSEEN_FLAGS=-XX:+IgnoreUnrecognizedVMOptions -XX:+UseSerialGC -XX:Tier4InvocationThreshold=50000 -XX:Tier4MinInvocationThreshold=6000 -XX:Tier4CompileThreshold=150000 -XX:Tier4BackEdgeThreshold=400000 -XX:-UsePerfData -Xlog:disable"

rem So does an archive of the classes of a typical run. The JVM ignores one that does not fit.
for %%F in ("%UNSEEN_JAVA%") do set "UNSEEN_FOR=%%~tF %%~fF %UNSEEN_LIB%"
set "UNSEEN_MADE="
if exist "%UNSEEN_ARCHIVE%.for" set /p UNSEEN_MADE=<"%UNSEEN_ARCHIVE%.for"
if "%UNSEEN_MADE%"=="UNSEEN_FOR=%UNSEEN_FOR%" goto run

rem An older Java cannot load the main class.
"%UNSEEN_JAVA%" --dry-run -cp "%UNSEEN_LIB%\*" org.unseen.cli.Main <nul >nul 2>nul
if errorlevel 1 goto missing
call :archive <nul >nul 2>nul

:run
"%UNSEEN_JAVA%" %UNSEEN_FLAGS% "-XX:SharedArchiveFile=%UNSEEN_ARCHIVE%" %JAVA_OPTS% -cp "%UNSEEN_LIB%\*" org.unseen.cli.Main %*
exit /b %ERRORLEVEL%

:missing
>&2 echo Unseen needs Java 17 or later, and found none on this computer.
>&2 echo Install it, for instance from adoptium.net, or set JAVA_HOME to its folder.
exit /b 2

:archive
set "UNSEEN_DRAFT=%UNSEEN_ARCHIVE%.%RANDOM%"
>"%UNSEEN_DRAFT%.csv" echo y1,y2,y3,y4
if not exist "%UNSEEN_DRAFT%.csv" exit /b
for %%R in ("1,0,0,0" "0,1,0,0" "0,0,1,0" "1,0,0,1" "0,1,1,0" "1,1,0,1" "0,0,0,1") do >>"%UNSEEN_DRAFT%.csv" echo %%~R
"%UNSEEN_JAVA%" %UNSEEN_FLAGS% -cp "%UNSEEN_LIB%\*" "-XX:DumpLoadedClassList=%UNSEEN_DRAFT%.classes" org.unseen.cli.Main estimate "%UNSEEN_DRAFT%.csv"
"%UNSEEN_JAVA%" %UNSEEN_FLAGS% -cp "%UNSEEN_LIB%\*" -Xshare:dump "-XX:SharedClassListFile=%UNSEEN_DRAFT%.classes" "-XX:SharedArchiveFile=%UNSEEN_DRAFT%"
rem The JVM makes its archive read-only.
if exist "%UNSEEN_ARCHIVE%" del /f /q "%UNSEEN_ARCHIVE%"
move /y "%UNSEEN_DRAFT%" "%UNSEEN_ARCHIVE%"
del /f /q "%UNSEEN_DRAFT%.csv" "%UNSEEN_DRAFT%.classes"
>"%UNSEEN_ARCHIVE%.for" set UNSEEN_FOR
exit /b
