@echo off
rem `cress run` as one word.
"%~dp0cress.cmd" run %*
