"""Random grammars have the rules, states and conflicts that Bison finds in them."""
import re
import subprocess
from pathlib import Path

from harness import check, shell

TERMINALS = ["'+'", "'*'", "'('", 'X', 'Y', '"if"']


def precedence_lines(random):
    ranked = random.sample(TERMINALS, random.randint(0, len(TERMINALS)))
    while ranked:
        count = random.randint(1, 2)
        directive = random.choice(['left', 'right', 'nonassoc', 'precedence'])
        yield f'%{directive} ' + ' '.join(ranked[:count])
        ranked = ranked[count:]


def alternative(random, names):
    choices = TERMINALS + names * 2 + ['{ run("}"); }', 'IF']
    symbols = random.choices(choices, k=random.choice([0, 1, 1, 2, 2, 3, 3, 4]))
    if random.random() < 0.15:
        symbols.append('%prec ' + random.choice(TERMINALS))
    return ' '.join(symbols)


def grammar(random):
    """A name's rules may lie apart, and some may be useless."""
    names = list('abcdef'[:random.randint(1, 6)])
    lefts = random.sample(names, len(names)) + random.choices(names, k=random.randint(0, 4))
    rules = [f'{left}: ' + ' | '.join(alternative(random, names)
                                      for _ in range(random.randint(1, 3))) + ' ;'
             for left in lefts]
    return '\n'.join(['%token X Y IF "if"', *precedence_lines(random), '%%', *rules, ''])


def bison_counts(path):
    """As lw-parse prints them; None if Bison refuses the grammar."""
    done = subprocess.run(['bison', '-Wno-other', '-o', 'peer.c', path], capture_output=True,
                          text=True)
    if done.returncode:
        return None
    parser = Path('peer.c').read_text()
    found = {'rules': re.search(r'define YYNRULES +(\d+)', parser),
             'states': re.search(r'define YYNSTATES +(\d+)', parser),
             'shift/reduce': re.search(r'(\d+) shift/reduce conflict', done.stderr),
             'reduce/reduce': re.search(r'(\d+) reduce/reduce conflict', done.stderr)}
    return [f'{name}: {match[1] if match else 0}' for name, match in found.items()]


def case(random):
    text = grammar(random)
    Path('random.y').write_text(text)
    expected = bison_counts('random.y')
    status, report = shell('lw-parse --report --grammar random.y')
    if (status, report.splitlines()[:4]) != ((0, expected) if expected else (2, [])):
        return f'Bison has {expected}, but lw exits {status} with\n{report}\nfor\n{text}'
    return None


if __name__ == '__main__':
    check(case, 40)
