@echo off
rem Windows: opens the page. Close this window to stop it.
cd /d "%~dp0.."
py -3 tools\run.py serve || pause
