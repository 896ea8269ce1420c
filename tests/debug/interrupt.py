"""Interrupts the debugger once the program, which prints a line and reads one, is under way."""
import signal
import subprocess
import sys
import time

debugger = subprocess.Popen(['lw', 'debug', sys.argv[1]], stdin=subprocess.PIPE,
                            stdout=subprocess.PIPE, text=True)
debugger.stdin.write('run\n1\nprint i > 0\n')
debugger.stdin.flush()
debugger.stdout.readline()
time.sleep(0.3)
debugger.send_signal(signal.SIGINT)
print(debugger.communicate(timeout=60)[0])
