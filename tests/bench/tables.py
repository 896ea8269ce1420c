"""LALR(1) tables for a made-up query language of PostgreSQL's size, beside a run of Bison.

As in SQL, most of its 500 keywords may also be names, which is what makes the automaton dense.
"""
import random
import tempfile
from pathlib import Path

from side_by_side import compare, show

RESERVED = [f'R{number}' for number in range(80)]
UNRESERVED = [f'K{number}' for number in range(420)]
OPERATORS = [f'OP{number}' for number in range(24)]
COMMON = '''
script: statement | script ';' statement ;
name: NAME | unreserved ;
path: name | path '.' name ;
paths: path | paths ',' path ;
expressions: expression | expressions ',' expression ;
value: path | NUMBER | STRING | path '(' expressions ')' | '(' expression ')' | builtin ;
'''


def rule(name, alternatives):
    return f'{name}: ' + '\n  | '.join(alternatives) + ' ;\n'


def phrase(chance, parts, length):
    """A reserved word ends each part, which keeps the grammar free of conflicts."""
    return ' '.join(f'{chance.choice(parts)} {chance.choice(RESERVED[:40])}'
                    if chance.random() < 0.3 else chance.choice(UNRESERVED) for _ in range(length))


def alternatives(chance, parts, count, length):
    return [f'{first} {phrase(chance, parts, chance.randint(0, length))}'
            for first in chance.sample(UNRESERVED, count)]


def grammar():
    chance = random.Random(1)
    parts = ['name', 'path', 'paths', 'expression', 'STRING', 'NUMBER']
    clauses = [f'clause{number}' for number in range(500)]
    statements = [f'statement{number}' for number in range(180)]
    rules = [
        rule('unreserved', UNRESERVED),
        rule('expression', ['value'] + [f'expression {each} expression' for each in OPERATORS]),
        rule('builtin', [f"{word} '(' expressions ')'" for word in RESERVED[40:]]),
        rule('statement', [f'{word} {name}' for word, name in zip(UNRESERVED, statements)]),
        *(rule(name, alternatives(chance, parts, 4, 1)) for name in clauses),
        *(rule(name, alternatives(chance, parts, 2, 2) + [f"'(' {' '.join(own)} ')'"])
          for name, own in zip(statements, (clauses[number::180] for number in range(180))))]
    return ''.join(['%token NAME NUMBER STRING ', ' '.join(RESERVED + UNRESERVED), '\n',
                    *(f'%left {each}\n' for each in OPERATORS), '%%', COMMON, *rules])


def measure():
    """Our seconds and Bison's."""
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, 'large.y').write_text(grammar())
        return compare('lw-parse --report --grammar large.y', 'bison large.y', folder, rounds=3)


if __name__ == '__main__':
    show('LALR(1) tables, to Bison', *measure())
