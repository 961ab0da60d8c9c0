@echo off
rem Runs Frontis on a JVM tuned for the command. The script "frontis" beside this one says why each
rem option is there.
rem
rem   JAVA_HOME       the Java to use, unless Frontis came with its own; by default the one on the PATH
rem   FRONTIS_OPTS    more JVM options, which win over those chosen here
rem   FRONTIS_CACHE   the folder for the class-data archive, or "off"
rem   FRONTIS_PREPARE "now" to make that archive before the command, and not in the background after it
setlocal DisableDelayedExpansion
for %%D in ("%~dp0..") do set "F_HOME=%%~fD"
set "F_PATH=%F_HOME%\lib\*"

set "F_JAVA="
for %%J in (java.exe) do set "F_JAVA=%%~$PATH:J"
if defined JAVA_HOME set "F_JAVA=%JAVA_HOME%\bin\java.exe"
if exist "%F_HOME%\runtime\bin\java.exe" set "F_JAVA=%F_HOME%\runtime\bin\java.exe"
if not defined F_JAVA goto no_java
if not exist "%F_JAVA%" goto no_java
for %%J in ("%F_JAVA%\..\..") do set "F_JDK=%%~fJ"
if not exist "%F_JDK%\release" call :ask_for_java_home
set "F_MAJOR=17"
if exist "%F_JDK%\release" call :read_version
if %F_MAJOR% LSS 17 goto no_java

rem Ours give way to the user's options, which lose their quotes so that they can be searched safely.
setlocal EnableDelayedExpansion
set "F_THEIRS=. !FRONTIS_OPTS! !JAVA_TOOL_OPTIONS! !JDK_JAVA_OPTIONS! !_JAVA_OPTIONS!"
endlocal & set "F_THEIRS=%F_THEIRS:"=%"
set "F_COLLECTOR=-XX:+UseSerialGC"
if not "%F_THEIRS:+UseSerialGC=%"=="%F_THEIRS%" set "F_COLLECTOR="
if not "%F_THEIRS:+UseParallelGC=%"=="%F_THEIRS%" set "F_COLLECTOR="
if not "%F_THEIRS:+UseG1GC=%"=="%F_THEIRS%" set "F_COLLECTOR="
if not "%F_THEIRS:+UseZGC=%"=="%F_THEIRS%" set "F_COLLECTOR="
if not "%F_THEIRS:+UseShenandoahGC=%"=="%F_THEIRS%" set "F_COLLECTOR="
if not "%F_THEIRS:+UseEpsilonGC=%"=="%F_THEIRS%" set "F_COLLECTOR="
set "F_HEAP=-Xms192m -Xmn32m"
if not "%F_THEIRS:-Xms=%"=="%F_THEIRS%" set "F_HEAP="
if not "%F_THEIRS:-Xmn=%"=="%F_THEIRS%" set "F_HEAP="
if not "%F_THEIRS:-Xmx=%"=="%F_THEIRS%" set "F_HEAP="
if not "%F_THEIRS:HeapSize=%"=="%F_THEIRS%" set "F_HEAP="
set "F_LIMIT=-XX:MaxRAMPercentage=70"
if not "%F_THEIRS:MaxRAMPercentage=%"=="%F_THEIRS%" set "F_LIMIT="
set "F_SHARE=yes"
if not "%F_THEIRS:-Xshare=%"=="%F_THEIRS%" set "F_SHARE="
if not "%F_THEIRS:SharedArchive=%"=="%F_THEIRS%" set "F_SHARE="
if not "%F_THEIRS:SharedClass=%"=="%F_THEIRS%" set "F_SHARE="
if not "%F_THEIRS:XX:AOT=%"=="%F_THEIRS%" set "F_SHARE="
if not "%F_THEIRS:DumpLoadedClassList=%"=="%F_THEIRS%" set "F_SHARE="
if not "%F_THEIRS:ArchiveClassesAtExit=%"=="%F_THEIRS%" set "F_SHARE="

rem Only a process that stays up earns back the time that the optimising compiler takes.
set F_WORDS=. %* .
set "F_WORDS=%F_WORDS:"=%"
set "F_BRIEF=-XX:TieredStopAtLevel=1 -XX:MaxTenuringThreshold=0 -XX:CompileThresholdScaling=0.4 -XX:Tier3BackEdgeThreshold=4000"
set "F_BRIEF=%F_BRIEF% -XX:+UnlockDiagnosticVMOptions -XX:-LogEvents"
if %F_MAJOR% GEQ 25 set "F_BRIEF=%F_BRIEF% -XX:-AOTReplayTraining"
if not "%F_WORDS: serve =%"=="%F_WORDS%" set "F_BRIEF="
if not "%F_WORDS: server =%"=="%F_WORDS%" set "F_BRIEF="
if not "%F_WORDS: s =%"=="%F_WORDS%" set "F_BRIEF="
if not "%F_WORDS: --watch =%"=="%F_WORDS%" set "F_BRIEF="
if not "%F_WORDS: -w =%"=="%F_WORDS%" set "F_BRIEF="

set "F_FLAGS=-Xlog:disable -XX:-UsePerfData %F_COLLECTOR% %F_HEAP% %F_LIMIT%"
if %F_MAJOR% GEQ 22 set "F_FLAGS=%F_FLAGS% --enable-native-access=ALL-UNNAMED"
if %F_MAJOR% GEQ 23 set "F_FLAGS=%F_FLAGS% --sun-misc-unsafe-memory-access=allow"

set "F_USE=-XX:SharedArchiveFile"
set "F_INSIST=-Xshare:on"
if %F_MAJOR% GEQ 25 set "F_USE=-XX:AOTCache"
if %F_MAJOR% GEQ 25 set "F_INSIST=-XX:AOTMode=on"
set "F_ARCHIVE="
set "F_AFTERWARDS="
if defined F_SHARE call :find_archive
if "%FRONTIS_PREPARE%"=="idle" exit /b 0
set "F_SHARING="
if defined F_ARCHIVE set F_SHARING="%F_USE%=%F_ARCHIVE%"

"%F_JAVA%" %F_FLAGS% %F_BRIEF% %F_SHARING% %F_AFTERWARDS% %FRONTIS_OPTS% -cp "%F_PATH%" dev.frontis.cli.Main %*
exit /b %ERRORLEVEL%

:no_java
echo error: cannot find Java 17 or later>&2
echo   hint: install it, or set JAVA_HOME to it>&2
exit /b 1

rem The java.exe on the PATH may be an installer's stand-in for the real one.
:ask_for_java_home
for /f "tokens=1,2,*" %%A in ('call "%F_JAVA%" -XshowSettings:properties -version 2^>^&1') do if "%%A"=="java.home" set "F_JDK=%%C"
exit /b

:read_version
for /f "usebackq tokens=1,2 delims==" %%A in ("%F_JDK%\release") do if "%%A"=="JAVA_VERSION" set F_MAJOR=%%B
set "F_MAJOR=%F_MAJOR:"=%"
for /f "delims=.-+" %%A in ("%F_MAJOR%") do set "F_MAJOR=%%A"
exit /b

rem Sets F_ARCHIVE, unless there is none to be had.
:find_archive
if exist "%F_HOME%\runtime\frontis.jsa" set "F_ARCHIVE=%F_HOME%\runtime\frontis.jsa"
set "F_CACHE="
if defined LOCALAPPDATA set "F_CACHE=%LOCALAPPDATA%\frontis"
if defined XDG_CACHE_HOME set "F_CACHE=%XDG_CACHE_HOME%\frontis"
if defined FRONTIS_CACHE set "F_CACHE=%FRONTIS_CACHE%"
if not defined F_CACHE exit /b
if "%F_CACHE%"=="off" exit /b
rem An archive fits one JVM and one set of JARs, in one place.
set "F_KEY=0"
for %%F in ("%F_JDK%\lib\modules" "%F_HOME%\lib\*.jar") do set /a "F_KEY=(F_KEY * 31 + %%~zF) %% 16777213" >nul
set "F_PLACE=%F_HOME:\=-%"
set "F_PLACE=%F_PLACE::=%"
set "F_OWN=%F_CACHE%\frontis-%F_PLACE:~-60%-%F_KEY%.jsa"
if not exist "%F_OWN%" call :prepare
if exist "%F_OWN%" for %%F in ("%F_OWN%") do if %%~zF GTR 0 set "F_ARCHIVE=%F_OWN%"
exit /b

rem A claim is named after its hour, and so lapses with it.
:prepare
if "%FRONTIS_PREPARE%"=="now" goto make_archive
if "%FRONTIS_PREPARE%"=="idle" goto prepare_as_claimed
set "F_HOUR=%DATE%-%TIME:~0,2%"
set "F_HOUR=%F_HOUR:/=-%"
mkdir "%F_OWN%.claims\%F_HOUR%" 2>nul
if not errorlevel 1 set F_AFTERWARDS="-Dfrontis.prepare=%F_HOME%\bin\frontis.cmd"
exit /b
:prepare_as_claimed
if exist "%F_OWN%.claims" call :make_archive
rmdir /s /q "%F_OWN%.claims" >nul 2>&1
exit /b

rem Leaves an empty file if the archive that came with Frontis fits, or if none can be made.
:make_archive
set "F_WORK=%F_CACHE%\work.%RANDOM%%RANDOM%"
mkdir "%F_WORK%" 2>nul
if not exist "%F_WORK%" exit /b
if not defined F_ARCHIVE goto train
"%F_JAVA%" %F_FLAGS% %F_INSIST% "%F_USE%=%F_ARCHIVE%" -cp "%F_PATH%" -version >nul 2>&1
if not errorlevel 1 goto keep
:train
if %F_MAJOR% GEQ 25 goto train_ahead_of_time
"%F_JAVA%" %F_FLAGS% "-XX:DumpLoadedClassList=%F_WORK%\classes" -cp "%F_PATH%" dev.frontis.cli.Training "%F_WORK%" <nul >"%F_WORK%\log" 2>&1
if not errorlevel 1 "%F_JAVA%" -Xshare:dump "-XX:SharedClassListFile=%F_WORK%\classes" "-XX:SharedArchiveFile=%F_WORK%\archive" -cp "%F_PATH%" <nul >>"%F_WORK%\log" 2>&1
goto trained
:train_ahead_of_time
"%F_JAVA%" %F_FLAGS% -XX:+UnlockDiagnosticVMOptions -XX:-AOTAdapterCaching -XX:-AOTRecordTraining "-XX:AOTCacheOutput=%F_WORK%\archive" -cp "%F_PATH%" dev.frontis.cli.Training "%F_WORK%" <nul >"%F_WORK%\log" 2>&1
:trained
if errorlevel 1 del /f /q "%F_WORK%\archive" >nul 2>&1
move /y "%F_WORK%\log" "%F_CACHE%\archive.log" >nul 2>&1
:keep
if not exist "%F_WORK%\archive" type nul >"%F_WORK%\archive"
move /y "%F_WORK%\archive" "%F_OWN%" >nul 2>&1
rmdir /s /q "%F_WORK%" >nul 2>&1
exit /b
