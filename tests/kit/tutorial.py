"""Follows a manual page in the working directory, as its reader would.

A `diff` block changes the file that its first line names. A `console` block is typed into a
shell, and must print what the page shows. Prints how many blocks of each sort were followed.
"""
import difflib
import os
import re
import subprocess
import sys
from collections import Counter
from pathlib import Path


def change(block):
    header, _, hunks = block.partition('\n')
    path = Path(header.removeprefix('--- '))
    text = path.read_text() if path.exists() else ''
    for hunk in hunks.split('@@\n'):
        lines = hunk.splitlines(keepends=True)
        before = ''.join(line[1:] for line in lines if line[0] != '+')
        after = ''.join(line[1:] for line in lines if line[0] != '-')
        if before and text.count(before) != 1:
            sys.exit(f'{path} should hold this exactly once:\n{before}')
        text = text.replace(before, after) if before else text + after
    path.write_text(text)


def type_in(block):
    lines = block.splitlines(keepends=True)
    commands = ''.join(line[2:] for line in lines if line.startswith('$ '))
    shown = [line for line in lines if not line.startswith('$ ')]
    script = f'. ./.exports\n{commands}export -p >.exports\n'
    done = subprocess.run(['bash', '-c', script], stdin=subprocess.DEVNULL, text=True,
                          stdout=subprocess.PIPE, stderr=subprocess.STDOUT, timeout=60)
    printed = done.stdout.replace(os.getcwd() + '/', '').splitlines(keepends=True)
    if printed != shown:
        sys.exit(commands + ''.join(difflib.unified_diff(shown, printed, 'the page', 'lw')))


def main():
    Path('.exports').touch()
    blocks = re.findall(r'^```(\w*)\n(.*?)^```$', Path(sys.argv[1]).read_text(), re.M | re.S)
    for sort, block in blocks:
        {'diff': change, 'console': type_in}[sort](block)
    counts = Counter(sort for sort, _ in blocks)
    print(f"{counts['diff']} changes, {counts['console']} sessions")


if __name__ == '__main__':
    main()
