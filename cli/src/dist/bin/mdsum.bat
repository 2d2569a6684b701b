@echo off
rem Runs an installed mdsum. JAVA_HOME picks the JDK, and MDSUM_JAVA_OPTS adds options for it.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
rem The JVM refuses two collectors, or sizes that disagree, so any options of the user come first.
set "MEMORY=-XX:+UseSerialGC -Xmn32m -Xms64m"
for %%V in (MDSUM_JAVA_OPTS JAVA_TOOL_OPTIONS JDK_JAVA_OPTIONS _JAVA_OPTIONS) do if defined %%V set "MEMORY="
"%JAVA%" -XX:TieredStopAtLevel=1 %MEMORY% -Xss8m -XX:-UsePerfData -Xlog:disable %MDSUM_JAVA_OPTS% -cp "%~dp0..\lib\*;%~dp0..\lib\third-party\libraries.jar" org.mdsum.cli.Main %*
exit /b %ERRORLEVEL%
