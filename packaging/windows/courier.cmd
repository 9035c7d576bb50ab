@echo off
rem Runs the courier on the Java of JAVA_HOME, or else on the one on the PATH. It must be version 17 or later.
setlocal
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java"
"%java%" -XX:TieredStopAtLevel=1 -XX:+UseSerialGC %JAVA_OPTS% "-Dcourier.launcher=%~f0" -jar "%~dp0courier.jar" %*
exit /b %ERRORLEVEL%
