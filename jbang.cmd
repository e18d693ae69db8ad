@echo off
rem Runs an installed JBang, on JDK 25 if there is one. Otherwise JBang takes a later one, or fetches 25.
rem This launcher has not been tried.
setlocal
set "WORKBOOK_HOME=%~dp0"

set "JDK_25="
if defined JAVA_HOME call :consider "%JAVA_HOME%"
for /f "delims=" %%C in ('where javac.exe 2^>nul') do call :consider "%%~dpC.."
for %%V in ("Eclipse Adoptium" Java Microsoft Zulu "Amazon Corretto" BellSoft) do (
  for /d %%D in ("%ProgramFiles%\%%~V\*") do call :consider "%%~fD"
)
for /d %%D in ("%USERPROFILE%\.jdks\*" "%USERPROFILE%\.jbang\cache\jdks\*") do call :consider "%%~fD"
if defined JDK_25 set "JAVA_HOME=%JDK_25%"
if defined JDK_25 set "PATH=%JDK_25%\bin;%PATH%"

for /f "delims=" %%J in ('where jbang.cmd jbang.exe 2^>nul') do (
  if not exist "%%~dpJ.launcher" (
    set "INSTALLED=%%J"
    goto run
  )
)
echo This workbook needs JBang. Install it from https://www.jbang.dev/download/ 1>&2
exit /b 2

rem Notes the folder if it is the first to hold JDK 25.
:consider
if defined JDK_25 exit /b 0
if not exist "%~1\bin\javac.exe" exit /b 0
findstr /r /b /c:"JAVA_VERSION=.25[^0-9]" "%~f1\release" >nul 2>nul && set "JDK_25=%~f1"
exit /b 0

:run
"%INSTALLED%" %*
