@echo off
rem Runs Frontis on a JVM tuned for the command.
rem JAVA_HOME chooses the Java; FRONTIS_OPTS has more JVM options, which win over those chosen here.
setlocal

set "FRONTIS_JAVA=java.exe"
if defined JAVA_HOME set "FRONTIS_JAVA=%JAVA_HOME%\bin\java.exe"

rem The JVM refuses to start with two collectors, or with a heap that starts above its limit, so
rem ours give way to the user's. Delayed expansion keeps quotes in their options from being parsed.
setlocal EnableDelayedExpansion
set "THEIRS=. !FRONTIS_OPTS! !JAVA_TOOL_OPTIONS! !JDK_JAVA_OPTIONS! !_JAVA_OPTIONS!"
set "COLLECTOR=-XX:+UseSerialGC"
for %%G in (Serial Parallel G1 Z Shenandoah Epsilon) do if not "!THEIRS:+Use%%GGC=!"=="!THEIRS!" set "COLLECTOR="
set "HEAP=-Xms192m -Xmn32m"
for %%H in (-Xms -Xmn -Xmx HeapSize) do if not "!THEIRS:%%H=!"=="!THEIRS!" set "HEAP="
set "LIMIT=-XX:MaxRAMPercentage=70"
if not "!THEIRS:MaxRAMPercentage=!"=="!THEIRS!" set "LIMIT="
endlocal & set "FRONTIS_MEMORY=%COLLECTOR% %HEAP% %LIMIT%"

rem Only a process that stays up earns back the time that the optimising compiler takes.
set "FRONTIS_COMPILER=-XX:TieredStopAtLevel=1 -XX:MaxTenuringThreshold=0"
for %%C in (serve server s) do if "%~1"=="%%C" set "FRONTIS_COMPILER="

"%FRONTIS_JAVA%" -Xlog:disable -XX:-UsePerfData --enable-native-access=ALL-UNNAMED %FRONTIS_MEMORY% %FRONTIS_COMPILER% %FRONTIS_OPTS% -cp "%~dp0..\lib\*" dev.frontis.cli.Main %*
exit /b %ERRORLEVEL%
