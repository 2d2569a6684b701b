@echo off
rem Runs an installed mdsum. JAVA_HOME picks the JDK, and MDSUM_JAVA_OPTS adds options for it.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" -XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Xmn32m -Xms64m -Xss8m -XX:-UsePerfData -Xlog:disable %MDSUM_JAVA_OPTS% -cp "%~dp0..\lib\*;%~dp0..\lib\third-party\libraries.jar" org.mdsum.cli.Main %*
exit /b %ERRORLEVEL%
