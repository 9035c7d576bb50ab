@echo off
rem What the scheduled task runs. A task starts in the system's directory, so the configuration is named in full.
if not exist "%~dp0data\config.yaml" exit /b 0
call "%~dp0courier.cmd" -c "%~dp0data\config.yaml" >"%~dp0data\last-run.log" 2>&1
exit /b %ERRORLEVEL%
