@echo off
rem Runs Bedflow from its archive. BEDFLOW_JAVA_OPTS adds options for Java.
setlocal
set "BEDFLOW_JAVA=java"
if defined JAVA_HOME set "BEDFLOW_JAVA=%JAVA_HOME%\bin\java.exe"
"%BEDFLOW_JAVA%" -version >nul 2>&1
if errorlevel 1 (
  echo bedflow: Java was not found. Install Java 17 or later, and put it on the PATH or set JAVA_HOME. 1>&2
  exit /b 1
)
"%BEDFLOW_JAVA%" -XX:+UseSerialGC -Xmn32m -XX:-UsePerfData %BEDFLOW_JAVA_OPTS% -jar "%~dp0..\lib\bedflow.jar" %*
exit /b %errorlevel%
