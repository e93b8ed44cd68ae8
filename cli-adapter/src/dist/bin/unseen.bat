@echo off
rem Runs the installed Unseen. JAVA_HOME and JAVA_OPTS are honoured.
setlocal
set "UNSEEN_JAVA=java"
if defined JAVA_HOME set "UNSEEN_JAVA=%JAVA_HOME%\bin\java"
"%UNSEEN_JAVA%" %JAVA_OPTS% -cp "%~dp0..\lib\*" org.unseen.cli.Main %*
exit /b %ERRORLEVEL%
