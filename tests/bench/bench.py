"""Prints lw's speed as ratios, each measured beside its peer. Arguments pick rows by a word."""
import os
import subprocess
import sys
import time
from pathlib import Path

import front_end
import tables
from side_by_side import PROGRAMS, compare

HERE = Path(__file__).resolve().parent
LW = str(PROGRAMS / 'lw')
BESIDE_LUA = [
    ('LOOP/WHILE: Collatz sums', 'loop/collatz.lw', 0.8),
    ('Margs: primes', 'margs/primes.margs', 0.8),
    ('PL/0: primes', 'pl0/primes.pl0', 0.8),
    ('Oz: fib(32)', 'oz/fib.oz', 1.5),
    ('Oz: naive reverse', 'oz/nrev.oz', 0.4),
    ('Grace: fib(32)', 'grace/fib.grace', 1.5),
    ('Grace: a million objects', 'grace/objects.grace', 1.5),
    ('Logo: fib(32)', 'logo/fib.logo', 5),
]


def beside_lua(program):
    ours, theirs = f'{LW} run {program}', f'lua5.4 {Path(program).with_suffix(".lua")}'
    answers = [subprocess.check_output(each, shell=True, cwd=HERE) for each in (ours, theirs)]
    if answers[0] != answers[1]:
        sys.exit(f'{program} prints {answers[0]}, but Lua {answers[1]}')
    return compare(ours, theirs, HERE, rounds=7)


def wall_time(command):
    start = time.perf_counter()
    process = os.posix_spawnp(command[0], command, os.environ,
                              file_actions=[(os.POSIX_SPAWN_OPEN, 1, os.devnull, os.O_WRONLY, 0)])
    if os.waitpid(process, 0)[1] != 0:
        sys.exit(f'{command} failed')
    return time.perf_counter() - start


def start_up(program):
    """Medians, since these times are short and noisy."""
    commands = [LW, 'run', str(program)], ['lua5.4', str(program.with_suffix('.lua'))]
    times = [[wall_time(command) for command in commands] for _ in range(101)]
    return [sorted(each)[50] for each in zip(*times)]


def rows():
    for work, program, target in BESIDE_LUA:
        yield work, 'Lua 5.4', target, lambda program=program: beside_lua(program)
    yield 'lw-lex and lw-parse on 20 MB', 'flex and Bison', 1.5, front_end.measure
    yield 'LALR(1) tables of a large grammar', 'Bison', 0.3, tables.measure
    for program in sorted((HERE / 'one-line').iterdir()):
        if program.suffix != '.lua':
            yield (f'start-up: one line of {program.suffix}', 'Lua 5.4', 8,
                   lambda program=program: start_up(program))


def is_wanted(work):
    return all(word.lower() in work.lower() for word in sys.argv[1:])


print('| Work | Beside | Ratio | At most | lw | Peer |\n|---|---|--:|--:|--:|--:|')
for work, peer, target, measure in rows():
    if is_wanted(work):
        ours, theirs = measure()
        print(f'| {work} | {peer} | {ours / theirs:.2f} | {target} | {ours * 1000:.1f} ms '
              f'| {theirs * 1000:.1f} ms |', flush=True)

if is_wanted('memory'):
    print('\n| Work | Peak memory |\n|---|--:|')
    for work, program in [('Oz: a chain of 100,000 threads', 'oz/threads.oz'),
                          ('Oz: a loop of 10^8 last calls', 'oz/loop.oz')]:
        command = ['/usr/bin/time', '-f', '%M', LW, 'run', program]
        done = subprocess.run(command, cwd=HERE, capture_output=True, text=True, check=True)
        print(f'| {work} | {int(done.stderr) / 1024:.0f} MB |')
