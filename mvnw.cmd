@echo off
rem Runs Maven: an installed one, else one fetched earlier, else one fetched from MVNW_REPOURL.
setlocal

if defined MAVEN_HOME set "MVNW_COMMAND=%MAVEN_HOME%\bin\mvn.cmd"
if exist "%MVNW_COMMAND%" goto run
for %%M in (mvn.cmd) do set "MVNW_COMMAND=%%~$PATH:M"
if exist "%MVNW_COMMAND%" goto run

for /f "usebackq eol=# tokens=1,2 delims==" %%A in ("%~dp0.mvn\wrapper.properties") do set "MVNW_%%A=%%B"
if not defined MAVEN_USER_HOME set "MAVEN_USER_HOME=%USERPROFILE%\.m2"
set "MVNW_CACHE=%MAVEN_USER_HOME%\wrapper"
set "MVNW_MAVEN=apache-maven-%MVNW_VERSION%"
set "MVNW_COMMAND=%MVNW_CACHE%\%MVNW_MAVEN%\bin\mvn.cmd"
if exist "%MVNW_COMMAND%" goto run
if not defined MVNW_REPOURL goto explain

if "%MVNW_REPOURL:~-1%"=="/" set "MVNW_REPOURL=%MVNW_REPOURL:~0,-1%"
set "MVNW_DRAFT=%MVNW_CACHE%\draft.%RANDOM%%RANDOM%"
mkdir "%MVNW_DRAFT%" || exit /b 1
pushd "%MVNW_DRAFT%" || exit /b 1
call :fetch
popd
rmdir /s /q "%MVNW_DRAFT%"
if not exist "%MVNW_COMMAND%" exit /b 1

:run
rem Without "call", control passes to Maven for good, and the arguments are expanded only once.
"%MVNW_COMMAND%" %*

:fetch
>&2 echo Fetching Maven %MVNW_VERSION% from MVNW_REPOURL
curl -fsSL -o maven.tar.gz "%MVNW_REPOURL%/org/apache/maven/apache-maven/%MVNW_VERSION%/%MVNW_MAVEN%-bin.tar.gz"
if errorlevel 1 (
  >&2 echo Could not fetch Maven %MVNW_VERSION%. MVNW_REPOURL must be the root of a Maven repository.
  exit /b 1
)
certutil -hashfile maven.tar.gz SHA256 | findstr /i /c:"%MVNW_SHA256%" >nul
if errorlevel 1 (
  >&2 echo The fetched Maven does not have the checksum in .mvn\wrapper.properties, so it was not run.
  exit /b 1
)
tar -xzf maven.tar.gz && move "%MVNW_MAVEN%" .. >nul
exit /b

:explain
>&2 echo Maven is not installed. Do one of these:
>&2 echo   - install it: choco install maven, or scoop install maven
>&2 echo   - set MVNW_REPOURL to the URL of a Maven repository, and mvnw will fetch Maven %MVNW_VERSION% from it
exit /b 1
