@echo off
rem Runs the installed Maven (3.8 or newer), or else the version in .mvn\maven.version, fetched from MVNW_REPOURL.
setlocal

where mvn >nul 2>&1 || goto pinned
call mvn --batch-mode --version 2>nul | findstr /r /c:"Apache Maven [12]\." /c:"Apache Maven 3\.[0-7]\." >nul && goto pinned
call mvn %*
exit /b %errorlevel%

:pinned
for /f "usebackq" %%v in ("%~dp0.mvn\maven.version") do set "version=%%v"
if not defined MAVEN_USER_HOME set "MAVEN_USER_HOME=%USERPROFILE%\.m2"
set "cache=%MAVEN_USER_HOME%\wrapper"
set "maven=%cache%\apache-maven-%version%"
if exist "%maven%\bin\mvn.cmd" goto run
if defined MVNW_REPOURL goto fetch
echo mvnw: install Maven 3.8 or newer, or set MVNW_REPOURL to a Maven repository to fetch %version% from. 1>&2
exit /b 1

:fetch
set "repository=%MVNW_REPOURL%"
if "%repository:~-1%"=="/" set "repository=%repository:~0,-1%"
set "scratch=%cache%\download.%random%"
mkdir "%scratch%" || exit /b 1
curl -fsSL -o "%scratch%\maven.tar.gz" "%repository%/org/apache/maven/apache-maven/%version%/apache-maven-%version%-bin.tar.gz" && tar -xzf "%scratch%\maven.tar.gz" -C "%scratch%" && move "%scratch%\apache-maven-%version%" "%maven%" >nul
rmdir /s /q "%scratch%"
if not exist "%maven%\bin\mvn.cmd" exit /b 1

:run
call "%maven%\bin\mvn.cmd" %*
exit /b %errorlevel%
