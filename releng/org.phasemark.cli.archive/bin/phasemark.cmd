@echo off
rem Starts Phasemark's command line on Java 17 or later: that of JAVA_HOME, else of the PATH.
rem PHASEMARK_OPTS holds options for Java. The output is UTF-8, which a console shows after "chcp 65001".
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"
"%JAVA%" -Djava.awt.headless=true -Dfile.encoding=UTF-8 ^
    -Dstdout.encoding=UTF-8 -Dstderr.encoding=UTF-8 -Dsun.stdout.encoding=UTF-8 -Dsun.stderr.encoding=UTF-8 ^
    %PHASEMARK_OPTS% -cp "%~dp0..\lib\*" org.phasemark.cli.Main %*
exit /b %ERRORLEVEL%
