@echo off
rem Starts Muster. JAVA_HOME chooses the Java, and MUSTER_JAVA_OPTS adds options for it, such as -Xmx2g.
setlocal

set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java"
"%java%" -version >nul 2>&1
if errorlevel 1 (
    echo Muster needs Java 17: put java on the PATH or set JAVA_HOME. 1>&2
    exit /b 1
)

set "tuning=-XX:TieredStopAtLevel=1"
if "%~1"=="serve" set "tuning=@%~dp0serve.options"
if "%~1"=="broker" set "tuning=-XX:+TieredCompilation"
if "%~1"=="bench" set "tuning=-XX:+TieredCompilation"

"%java%" "%tuning%" %MUSTER_JAVA_OPTS% -jar "%~dp0..\lib\muster-launcher.jar" %*
exit /b %errorlevel%
