@echo off
rem Runs Meetpass from an unpacked archive. JAVA_HOME and JAVA_OPTS are honoured.
setlocal
set "JAVA=java"
rem People often set JAVA_HOME with quotes round it.
if not defined JAVA_HOME goto found
set "JAVA=%JAVA_HOME:"=%\bin\java"
:found
rem Meetpass writes UTF-8. The console keeps its code page after this ends, so the old one is put back.
for /f "tokens=2 delims=:." %%p in ('chcp ^<nul') do set "OLD_PAGE=%%p"
chcp 65001 <nul >nul
"%JAVA%" -XX:+UseSerialGC -Xmn64m -XX:+IgnoreUnrecognizedVMOptions -XX:FreqInlineSize=80 -XX:InlineSmallCode=700 -Djava.awt.headless=true %JAVA_OPTS% -jar "%~dp0..\lib\meetpass.jar" %*
set "STATUS=%ERRORLEVEL%"
if defined OLD_PAGE chcp %OLD_PAGE% <nul >nul
exit /b %STATUS%
