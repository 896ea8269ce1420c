"""Random Margs programs print the same, and end the same way, as their PL/0 translations."""
from pathlib import Path

from harness import check, shell

NAMES = ['x', 'begin', 'odd', 't', 'otherwise']
FUNCTIONS = ['f', 'call', 'x']


def expression(rng, depth=2):
    kind = rng.random() if depth else 0
    if kind < 0.4:
        return rng.choice(NAMES + NAMES + ['0', '1', '2', '7', 'true', 'k', '2.5'])
    if kind < 0.5:
        return f'-{expression(rng, depth - 1)}'
    if kind < 0.6:
        return f'({expression(rng, depth - 1)})'
    if kind < 0.7:
        return f'{expression(rng, depth - 1)} {rng.choice("*/")} {rng.choice(["2", "-3", "k"])}'
    return f'{expression(rng, depth - 1)} {rng.choice("+-")} {expression(rng, depth - 1)}'


def statement(rng, depth):
    """Calls and loops use up `fuel`, so every program ends."""
    kind = rng.random() if depth else 0.5 + rng.random() / 2
    relation = rng.choice(['<', '<=', '>', '>=', '==', '!='])
    test = f'{expression(rng, 1)} {relation} {expression(rng, 1)}'
    if kind < 0.3:
        return f'if ({test}) {block(rng, depth - 1)} else {block(rng, depth - 1)}'
    if kind < 0.4:
        return f'if ({test}) {statement(rng, depth - 1)}'
    if kind < 0.5:
        return f'while (fuel > {rng.randint(5, 20)}) {{ fuel = fuel - 1; {block(rng, depth - 1)} }}'
    if kind < 0.65:
        arguments = f'{expression(rng)}, {expression(rng)}'
        return f'if (fuel > 0) {{ fuel = fuel - 1; {rng.choice(FUNCTIONS)}({arguments}); }}'
    if kind < 0.85:
        return f'{rng.choice(NAMES)} = {expression(rng)};'
    return f'OUTPUT {expression(rng)};'


def block(rng, depth):
    return '{ ' + ' '.join(statement(rng, depth) for _ in range(rng.randint(1, 3))) + ' }'


def case(rng):
    report = ' '.join(f'OUTPUT {name};' for name in NAMES)
    text = 'const k = 4; var fuel = 25, ' + ', '.join(f'{name} = 3' for name in NAMES) + ';\n'
    for function in FUNCTIONS:
        first, second, local = rng.sample(NAMES, 3)
        text += f'function {function}({first}, {second}) {{ var {local} = {first};\n'
        text += f'{block(rng, 2)} {report} }}\n'
    text += f'{block(rng, 2)} f(1, 2); {report}\n'
    Path('p.margs').write_text(text)
    direct = shell('lw run p.margs')
    translated = shell('lw-lex p.margs | lw-parse | lw-pl0 | lw-lex -l pl0 | lw-parse | lw-run')
    if direct[0] != 0 or direct != translated:
        return f'{direct} became {translated} for\n{text}'
    return None


check(case, 40)
