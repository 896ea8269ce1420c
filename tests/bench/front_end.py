"""lw-lex and lw-parse on 20 MB, beside flex and Bison building a tree of the same language."""
import random
import subprocess
import tempfile
from pathlib import Path

from side_by_side import compare, show

FRONT = Path(__file__).resolve().parent / 'front'
SIZE = 20_000_000
WORDS = 'i n x sum left count total index result height'.split()
NAMES = WORDS + [f'{first}_{second}' for first in WORDS for second in WORDS]


def expression(chance, depth=0):
    form = chance.random()
    if depth > 2 or form < 0.45:
        return chance.choice([chance.choice(WORDS), chance.choice(NAMES), chance.randrange(1000)])
    left, right = expression(chance, depth + 1), expression(chance, depth + 1)
    if form < 0.55:
        return f'{chance.choice(NAMES)}({left}, {right})'
    operation = f'{left} {chance.choice("+-*/")} {right}'
    return f'({operation})' if form < 0.65 else operation


def statement(chance, depth=0):
    def block():
        return ''.join(statement(chance, depth + 1) for _ in range(chance.randint(1, 4)))

    form, indent = chance.random(), '  ' * depth
    if depth > 2 or form < 0.7:
        comment = '  // what this is for' if form < 0.05 else ''
        return f'{indent}{chance.choice(NAMES)} := {expression(chance)};{comment}\n'
    test = f'{expression(chance, 2)} {chance.choice(["<", "=="])} {expression(chance, 2)}'
    if form < 0.85:
        return f'{indent}while {test} do\n{block()}{indent}end\n'
    return f'{indent}if {test} then\n{block()}{indent}else\n{block()}{indent}end\n'


def program():
    chance = random.Random(1)
    part = ''.join(statement(chance) for _ in range(5000))
    return part * -(-SIZE // len(part))


def measure():
    """Our seconds and the peer's."""
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, 'program').write_text(program())
        for command in (['bison', '-d', FRONT / 'peer.y'], ['flex', FRONT / 'peer.l'],
                        ['cc', '-O2', '-o', 'peer', 'peer.tab.c', 'lex.yy.c']):
            subprocess.run(command, cwd=folder, check=True)
        return compare(f'lw-lex -l "{FRONT}/language" program | lw-parse', './peer <program',
                       folder, rounds=5)


if __name__ == '__main__':
    show('lw-lex plus lw-parse, to flex plus Bison', *measure())
