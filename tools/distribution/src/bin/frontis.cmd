@echo off
rem Runs Frontis on a JVM tuned for the command.
rem JAVA_HOME chooses the Java; FRONTIS_OPTS replaces the memory options.
setlocal

set "FRONTIS_JAVA=java.exe"
if defined JAVA_HOME set "FRONTIS_JAVA=%JAVA_HOME%\bin\java.exe"
if not defined FRONTIS_OPTS set "FRONTIS_OPTS=-XX:+UseSerialGC -XX:MaxRAMPercentage=70 -Xms192m -Xmn32m"

rem Only a process that stays up earns back the time that the optimising compiler takes.
set "FRONTIS_COMPILER=-XX:TieredStopAtLevel=1 -XX:MaxTenuringThreshold=0"
if "%~1"=="serve" set "FRONTIS_COMPILER="

"%FRONTIS_JAVA%" -Xlog:disable -XX:-UsePerfData %FRONTIS_COMPILER% %FRONTIS_OPTS% -cp "%~dp0..\lib\*" dev.frontis.cli.Main %*
exit /b %ERRORLEVEL%
