@echo off
rem Runs an unpacked release of trendsweep. JAVA_HOME and JAVA_OPTS are honoured.
rem It tunes Java as libexec\start.sh does, which gives the reasons.
setlocal
set "TS_LIB=%~dp0..\lib"
set "TS_LIBEXEC=%~dp0..\libexec"
set "TS_JAVA=java"
if defined JAVA_HOME set "TS_JAVA=%JAVA_HOME%\bin\java.exe"

rem The release, such as 25.0.3. Asking Java takes longer than reading its file.
set "TS_RELEASE="
if not exist "%JAVA_HOME%\release" goto ask
for /f "usebackq tokens=1,2 delims==" %%A in ("%JAVA_HOME%\release") do if "%%A"=="JAVA_VERSION" set "TS_RELEASE=%%~B"
:ask
if defined TS_RELEASE goto tune
for /f "tokens=2" %%A in ('call "%TS_JAVA%" --version 2^>nul') do if not defined TS_RELEASE set "TS_RELEASE=%%A"

:tune
set "TS_VERSION=0"
if defined TS_RELEASE for /f "delims=.-+" %%A in ("%TS_RELEASE%") do set "TS_VERSION=%%A"
rem Java 8 does not know --version, and so counts as 0.
if %TS_VERSION% geq 17 goto recent
echo error: trendsweep needs Java 17 or later; install a JDK or set JAVA_HOME 1>&2
exit /b 1
:recent
set TS_OPTIONS="@%TS_LIBEXEC%\jvm.options"
if %TS_VERSION% geq 25 set TS_OPTIONS=%TS_OPTIONS% "@%TS_LIBEXEC%\jit.options"
rem On two or three cores Java has one optimising compiler, and a core would idle while threads wait for it.
if %TS_VERSION% geq 25 for %%N in (2 3) do if "%NUMBER_OF_PROCESSORS%"=="%%N" set TS_OPTIONS=%TS_OPTIONS% -XX:CICompilerCount=3

rem Java refuses to start with two collectors, so the user's wins.
set "TS_COLLECTOR=-XX:+UseParallelGC"
for %%O in (%JAVA_OPTS% %JAVA_TOOL_OPTIONS% %JDK_JAVA_OPTIONS%) do for %%G in (Serial Parallel G1 Z Shenandoah Epsilon) do if "%%~O"=="-XX:+Use%%GGC" set "TS_COLLECTOR="

set "TS_ALIGNED=-XX:ObjectAlignmentInBytes=64"
set "TS_CLASSES=%TS_LIB%\classes-%TS_RELEASE%.jsa"
if defined TS_RELEASE if not exist "%TS_CLASSES%" call :archive_classes >nul 2>nul
set "TS_SIZE=0"
if exist "%TS_CLASSES%" for %%F in ("%TS_CLASSES%") do set "TS_SIZE=%%~zF"
if not "%TS_SIZE%"=="0" set TS_OPTIONS=%TS_OPTIONS% %TS_ALIGNED% "-XX:SharedArchiveFile=%TS_CLASSES%"

"%TS_JAVA%" %TS_OPTIONS% %TS_COLLECTOR% %JAVA_OPTS% -jar "%TS_LIB%\trendsweep.jar" %*
exit /b %ERRORLEVEL%

:archive_classes
set "TS_SCRATCH=%TS_LIB%\.scratch.%RANDOM%"
mkdir "%TS_SCRATCH%"
if not exist "%TS_SCRATCH%" exit /b
"%TS_JAVA%" %TS_OPTIONS% "-XX:DumpLoadedClassList=%TS_SCRATCH%\list" -jar "%TS_LIB%\trendsweep.jar" demo --out "%TS_SCRATCH%\out"
"%TS_JAVA%" %TS_OPTIONS% %TS_ALIGNED% -Xshare:dump "-XX:SharedClassListFile=%TS_SCRATCH%\list" "-XX:SharedArchiveFile=%TS_SCRATCH%\classes" -cp "%TS_LIB%\trendsweep.jar"
if not exist "%TS_SCRATCH%\classes" type nul >"%TS_SCRATCH%\classes"
move /y "%TS_SCRATCH%\classes" "%TS_CLASSES%"
rmdir /s /q "%TS_SCRATCH%"
exit /b
