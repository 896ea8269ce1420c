"""Compares the processor time of two shell commands, with that of all their children."""
import os
import resource
import subprocess
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
PROGRAMS = ROOT / os.environ.get('LW_BUILD', 'build') / 'bin'


def processor_time(command, folder):
    before = resource.getrusage(resource.RUSAGE_CHILDREN)
    subprocess.run(command, shell=True, check=True, cwd=folder, stdout=subprocess.DEVNULL,
                   env={**os.environ, 'PATH': f'{PROGRAMS}:{os.environ["PATH"]}'})
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    return after.ru_utime - before.ru_utime + after.ru_stime - before.ru_stime


def compare(ours, theirs, folder, rounds):
    """The least seconds of each. They take turns, so that a busy machine slows both alike."""
    times = [(processor_time(ours, folder), processor_time(theirs, folder)) for _ in range(rounds)]
    return tuple(map(min, zip(*times)))


def show(work, ours, theirs):
    print(f'{work}: {ours / theirs:.2f} ({ours:.3f} s beside {theirs:.3f} s)')
