"""What the property tests share. LW_SEED and LW_CASES choose other or more programs."""
import os
import random
import subprocess
import sys


def shell(command):
    done = subprocess.run(command, shell=True, capture_output=True, text=True,
                          stdin=subprocess.DEVNULL)
    return done.returncode, done.stdout


def check(case, default_count):
    """`case` takes a Random, and returns None or a description of what went wrong."""
    first = int(os.environ.get('LW_SEED', 1))
    for seed in range(first, first + int(os.environ.get('LW_CASES', default_count))):
        problem = case(random.Random(seed))
        if problem:
            sys.exit(f'seed {seed}: {problem}')
