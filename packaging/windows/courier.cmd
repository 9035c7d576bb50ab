@echo off
rem Runs the courier on the Java of JAVA_HOME, or else on the one on the PATH. It must be version 17 or later.
setlocal
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java"
rem JAVA_HOME is often set with quotes of its own.
set "java=%java:"=%"
"%java%" -XX:TieredStopAtLevel=1 -XX:+UseSerialGC %JAVA_OPTS% "-Dcourier.launcher=%~f0" "-Dcourier.installed-config=%~dp0data\config.yaml" -jar "%~dp0courier.jar" %*
exit /b %ERRORLEVEL%
