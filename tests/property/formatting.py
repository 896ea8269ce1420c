"""lw fmt on the examples of every language, as they are and with their blanks in disarray."""
import json
import re
import subprocess
import sys
from pathlib import Path

from harness import check

PROGRAMS = [path for path in sorted(Path(sys.argv[1]).glob('*/examples/*.*'))
            if path.suffix not in ('.in', '.out', '.err')]


def lw(command, program, text, *options):
    done = subprocess.run(['lw', command, '-l', program.parents[1], *options, '-'], input=text,
                          capture_output=True, text=True)
    return done.stdout if done.returncode == 0 else None


def disarray(chance, program, text):
    """Changes the gaps between tokens, and adds comments like those that the program has."""
    stream = json.loads(lw('show', program, text, '--tokens', '--format', 'json'))
    source, result, end = text.encode(), '', 0
    comments = []
    for start, next_end in (token['at'] for token in stream['tokens']):
        if start == next_end or start - 1 < end:
            continue
        gap = source[end:start - 1].decode()
        comments += [gap.strip()] if gap.strip() else []
        if gap.endswith('\n') and comments and chance.random() < 0.3:
            gap += chance.choice(comments) + '\n'
        if gap.isspace() and chance.random() < 0.2:
            gap = chance.choice(['   ', '\n', '\n\n\n  ', f' {(comments or [""])[0]}\n    '])
        result += gap + source[start - 1:next_end - 1].decode()
        end = next_end - 1
    return result + source[end:].decode()


def problem_with(program, text):
    neat = lw('fmt', program, text)
    if neat is None:
        return 'it is refused'
    if re.sub(r'\s', '', neat) != re.sub(r'\s', '', text):
        return 'more than blanks changed'
    if lw('show', program, neat) != lw('show', program, text):
        return 'its tree changed'
    if lw('fmt', program, neat) != neat:
        return f'it changes again from\n{neat}'


def case(chance):
    for program in PROGRAMS:
        original = program.read_text()
        untidy = disarray(chance, program, original)
        # Where line breaks count, the disarray is often no program. Wider blanks always do.
        text = untidy if lw('show', program, untidy) else re.sub(r'(?m)(^ +|$)', r'\1\1', original)
        problem = problem_with(program, text)
        if problem:
            return f'{program.name}: {problem}\nin\n{text}'


assert len(PROGRAMS) >= 10
check(case, 1)
