@echo off
rem Runs Meetpass from an unpacked archive. JAVA_HOME and JAVA_OPTS are honoured.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
rem Meetpass writes UTF-8.
chcp 65001 <nul >nul
"%JAVA%" -XX:+UseSerialGC -Xmn64m -XX:+IgnoreUnrecognizedVMOptions -XX:FreqInlineSize=80 -XX:InlineSmallCode=700 -Djava.awt.headless=true %JAVA_OPTS% -jar "%~dp0..\lib\meetpass.jar" %*
exit /b %ERRORLEVEL%
