@echo off
rem Runs an unpacked release of trendsweep. JAVA_HOME and JAVA_OPTS are honoured.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"
"%JAVA%" "@%~dp0..\libexec\jvm.options" %JAVA_OPTS% -jar "%~dp0..\lib\trendsweep.jar" %*
exit /b %ERRORLEVEL%
