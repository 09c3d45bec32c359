@echo off
rem Runs Dormouse on Windows, and first builds it if the jar is missing or older than the source.
rem JAVA_HOME picks the JDK. DORMOUSE_OPTS adds JVM flags, such as -Xmx8g.
rem It becomes part of a command line, so put a flag with special characters in double quotes.
setlocal DisableDelayedExpansion
set "root=%~dp0"
rem The commands that Dormouse prints are then spelt for this launcher.
set "DORMOUSE_SHELL=cmd"

for %%j in (java.exe) do set "java=%%~$PATH:j"
if defined JAVA_HOME set "java=%JAVA_HOME:"=%\bin\java.exe"
if not exist "%java%" (
  echo Dormouse needs Java 17 or later. Put it on the PATH, or set JAVA_HOME to a JDK's folder.>&2
  exit /b 3
)

set "jars=%root%lib"
if not exist "%root%pom.xml" goto run
set "build=%root%target\launcher"
set "jars=%build%\lib"
"%java%" -cp "%jars%\dormouse.jar" dev.dormouse.cli.UpToDate "%root%." <nul >nul 2>&1
if not errorlevel 1 goto run
echo Building Dormouse...>&2
if exist "%build%" rmdir /s /q "%build%"
mkdir "%build%"
type nul >"%build%\started"
call mvn -B -q -Dlauncher -f "%root%pom.xml" package <nul >"%build%\log" 2>&1
if errorlevel 1 del "%jars%\dormouse.jar" >nul 2>&1
if not exist "%jars%\dormouse.jar" (
  type "%build%\log" >&2
  echo The build failed. It needs Maven, as mvn on the PATH.>&2
  exit /b 3
)
ren "%build%\started" built

:run
rem A flag on the command line would overrule the user's own in these variables. Their own quotes
rem are taken out, so that ours keep cmd from reading any of their characters as syntax.
set "given=."
if defined JAVA_TOOL_OPTIONS set "given=%given%%JAVA_TOOL_OPTIONS:"=%"
if defined JDK_JAVA_OPTIONS set "given=%given%%JDK_JAVA_OPTIONS:"=%"
set "heap="
if "%given%"=="%given:MaxRAMPercentage=%" set "heap=-XX:MaxRAMPercentage=75"
"%java%" "@%root%conf\jvm.options" %heap% %DORMOUSE_OPTS% -cp "%jars%\*" dev.dormouse.cli.Main %*
exit /b %errorlevel%
