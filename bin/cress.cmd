@echo off
rem Starts Cress on Windows, from a release or from a checkout that Maven has built.
setlocal

set "CRESS_JAVA=java.exe"
if defined JAVA_HOME set "CRESS_JAVA=%JAVA_HOME%\bin\java.exe"
if defined JAVA_CMD set "CRESS_JAVA=%JAVA_CMD%"
if not exist "%CRESS_JAVA%" for %%j in ("%CRESS_JAVA%" "%CRESS_JAVA%.exe") do if not "%%~$PATH:j"=="" set "CRESS_JAVA=%%~$PATH:j"
if not exist "%CRESS_JAVA%" goto no_java

set "CRESS_JAR=%~dp0..\lib\cress.jar"
if exist "%~dp0..\pom.xml" set "CRESS_JAR=%~dp0..\cli\target\cress.jar"
if not exist "%CRESS_JAR%" goto no_jar

rem An archive belongs to one build, one copy of its jar and one Java. The JVM ignores one that does not fit.
set "CRESS_BUILD="
if exist "%CRESS_JAR%.id" set /p CRESS_BUILD=<"%CRESS_JAR%.id"
for %%j in ("%CRESS_JAVA%") do set "CRESS_BUILD=%CRESS_BUILD%-%%~zj-%%~tj"
for %%j in ("%CRESS_JAR%") do set "CRESS_BUILD=%CRESS_BUILD%-%%~tj"
set "CRESS_BUILD=%CRESS_BUILD: =%"
set "CRESS_BUILD=%CRESS_BUILD:/=%"
set "CRESS_BUILD=%CRESS_BUILD::=%"
set "CRESS_DATA=%LOCALAPPDATA%\cress-class-data\%CRESS_BUILD%"

rem The first JVM cannot become the program's, so if there are options it is kept from them, and starts one that has them.
set "CRESS_ROLE="
if defined JAVA_OPTS set "CRESS_ROLE=-Dcress.launch.role=parent"
if defined CRESS_JAVA_OPTS set "CRESS_ROLE=-Dcress.launch.role=parent"
if defined JAVA_TOOL_OPTIONS set "CRESS_ROLE=-Dcress.launch.role=parent"
if defined JDK_JAVA_OPTIONS set "CRESS_ROLE=-Dcress.launch.role=parent"
if defined _JAVA_OPTIONS set "CRESS_ROLE=-Dcress.launch.role=parent"
rem Delayed expansion copies any text as it is. It must be off again before the arguments are read.
setlocal enabledelayedexpansion
if defined JAVA_TOOL_OPTIONS set "CRESS_HELD_JAVA_TOOL_OPTIONS=!JAVA_TOOL_OPTIONS!"
if defined JDK_JAVA_OPTIONS set "CRESS_HELD_JDK_JAVA_OPTIONS=!JDK_JAVA_OPTIONS!"
if defined _JAVA_OPTIONS set "CRESS_HELD__JAVA_OPTIONS=!_JAVA_OPTIONS!"
setlocal disabledelayedexpansion
set "JAVA_TOOL_OPTIONS="
set "JDK_JAVA_OPTIONS="
set "_JAVA_OPTIONS="

if exist "%CRESS_DATA%" goto run
"%CRESS_JAVA%" -cp "%CRESS_JAR%" cress.cli.launch.OwnArchive "%CRESS_DATA%" >nul 2>nul
if errorlevel 1 goto no_java

:run
set "CRESS_ARCHIVE=-Xshare:auto"
if exist "%CRESS_DATA%\cress.jsa" set "CRESS_ARCHIVE=-XX:SharedArchiveFile=%CRESS_DATA%\cress.jsa"
if exist "%CRESS_DATA%\cress.aot" set "CRESS_ARCHIVE=-XX:AOTCache=%CRESS_DATA%\cress.aot"
"%CRESS_JAVA%" "%CRESS_ARCHIVE%" -Xlog:disable -XX:-OmitStackTraceInFastThrow -Xss2m -Dfile.encoding=UTF-8 %CRESS_ROLE% -jar "%CRESS_JAR%" %*
exit /b %ERRORLEVEL%

:no_java
echo cress: Cress needs Java 17 or newer; install one, or set JAVA_HOME 1>&2
exit /b 1

:no_jar
echo cress: cress.jar is missing; in a checkout, build it with: mvn -Dquick package 1>&2
exit /b 1
