@echo off
rem Runs the installed Maven if it is 3.9 or later, as quarkus:dev requires. Otherwise fetches one:
rem from MVNW_REPOURL, or else from the repository that the installed one is set up to use.
setlocal

set "MVNW_INSTALLED="
for %%M in (mvn.cmd) do set "MVNW_INSTALLED=%%~$PATH:M"
if exist "%MAVEN_HOME%\bin\mvn.cmd" set "MVNW_INSTALLED=%MAVEN_HOME%\bin\mvn.cmd"
if not defined MVNW_INSTALLED goto own
set "MVNW_COMMAND=%MVNW_INSTALLED%"
call "%MVNW_INSTALLED%" -B -v | findstr /r /c:"Apache Maven 3\.[0-8]\." >nul
if errorlevel 1 goto run

:own
for /f "usebackq eol=# tokens=1,2 delims==" %%A in ("%~dp0.mvn\wrapper.properties") do set "MVNW_%%A=%%B"
if not defined MAVEN_USER_HOME set "MAVEN_USER_HOME=%USERPROFILE%\.m2"
set "MVNW_CACHE=%MAVEN_USER_HOME%\wrapper"
set "MVNW_MAVEN=apache-maven-%MVNW_VERSION%"
set "MVNW_COMMAND=%MVNW_CACHE%\%MVNW_MAVEN%\bin\mvn.cmd"
if exist "%MVNW_COMMAND%" goto run
if not defined MVNW_REPOURL if not defined MVNW_INSTALLED goto explain

set "MVNW_ARCHIVE=%MVNW_MAVEN%-bin.tar.gz"
set "MVNW_DRAFT=%MVNW_CACHE%\draft.%RANDOM%%RANDOM%"
mkdir "%MVNW_DRAFT%" || exit /b 1
pushd "%MVNW_DRAFT%" || exit /b 1
if defined MVNW_REPOURL (call :download) else call :download_with_old_maven
if not errorlevel 1 call :unpack
popd
rmdir /s /q "%MVNW_DRAFT%"
if not exist "%MVNW_COMMAND%" exit /b 1

:run
rem Without "call", control passes to Maven for good, and the arguments are expanded only once.
"%MVNW_COMMAND%" %*

:download
>&2 echo Fetching Maven %MVNW_VERSION% from MVNW_REPOURL
if "%MVNW_REPOURL:~-1%"=="/" set "MVNW_REPOURL=%MVNW_REPOURL:~0,-1%"
curl -fsSL -O "%MVNW_REPOURL%/org/apache/maven/apache-maven/%MVNW_VERSION%/%MVNW_ARCHIVE%" && exit /b 0
>&2 echo Could not fetch Maven %MVNW_VERSION%. MVNW_REPOURL must be the root of a Maven repository.
exit /b 1

:download_with_old_maven
>&2 echo Fetching Maven %MVNW_VERSION%, because the installed one is too old for Quarkus
call "%MVNW_INSTALLED%" -B -q dependency:copy -DoutputDirectory=. -Dartifact=org.apache.maven:apache-maven:%MVNW_VERSION%:tar.gz:bin && exit /b 0
>&2 echo Could not fetch Maven %MVNW_VERSION%. Install Maven 3.9 or later, or set MVNW_REPOURL.
exit /b 1

:unpack
certutil -hashfile "%MVNW_ARCHIVE%" SHA256 | findstr /i /c:"%MVNW_SHA256%" >nul
if errorlevel 1 (
  >&2 echo The fetched Maven does not have the checksum in .mvn\wrapper.properties, so it was not run.
  exit /b 1
)
tar -xzf "%MVNW_ARCHIVE%" && move "%MVNW_MAVEN%" .. >nul
exit /b

:explain
>&2 echo Maven is not installed. Do one of these:
>&2 echo   - install it: choco install maven, or scoop install maven
>&2 echo   - set MVNW_REPOURL to the URL of a Maven repository, and mvnw will fetch Maven %MVNW_VERSION% from it
exit /b 1
