@echo off
rem Starts SNAP Altimetry's command line. JAVA_HOME picks the Java; JAVA_OPTS adds options to it.
setlocal
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java"
"%java%" %JAVA_OPTS% -jar "%~dp0..\lib\altimetry.jar" %*
exit /b %ERRORLEVEL%
