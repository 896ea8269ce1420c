"""Random LOOP programs give what a model gives, directly and by the route that is named."""
import sys
from pathlib import Path

from harness import check, shell

ROUTES = {
    'basic': 'lw show --to basic --format source p.lw >basic.lw && lw run basic.lw',
    'pl0': 'printf "r: "; lw-lex p.lw | lw-parse | lw-pl0 | lw-lex -l pl0 | lw-parse | lw-run',
    'closed-forms': 'lw run --no-closed-forms p.lw',
}
OPERATORS = {
    '+': lambda a, b: a + b, '-': lambda a, b: max(a - b, 0), '*': lambda a, b: a * b,
    'div': lambda a, b: b and a // b, 'mod': lambda a, b: b and a % b,
    '%': lambda a, b: b and a % b, '<': lambda a, b: a < b, '<=': lambda a, b: a <= b,
    '==': lambda a, b: a == b, '!=': lambda a, b: a != b, '>=': lambda a, b: a >= b,
    '>': lambda a, b: a > b,
}
NAMES = ['a', 'b', 'r', 's', 't']
HEAD = 'in: a, b out: r aux: s, t\n'


class TooLong(Exception):
    pass


class Generator:
    """Makes each piece of a program as its text and a function that runs it on a store."""

    def __init__(self, rng, route):
        self.rng = rng
        self.is_affine = route == 'closed-forms'
        self.largest = 10 ** 40 if self.is_affine else 300
        self.macros = []
        self.fuel = 20000

    def atom(self):
        if self.rng.random() < 0.3:
            number = self.rng.choice([0, 1, 1, 2, 3, 11])
            return str(number), lambda store: number
        name = self.rng.choice(NAMES)
        return name, lambda store: store[name]

    def value(self):
        (a, left), (b, right) = self.atom(), self.atom()
        kind = self.rng.choice(['atom', 'succ', 'pred', 'call', 'binary', 'binary', 'binary'])
        if kind == 'succ':
            return f'succ({a})', lambda store: left(store) + 1
        if kind == 'pred':
            return f'pred({a})', lambda store: max(left(store) - 1, 0)
        if kind == 'call' and self.macros:
            index = self.rng.randrange(len(self.macros))
            body = self.macros[index][1]
            return f'm{index}({a}, {b})', lambda store: call(body, left(store), right(store))
        if kind == 'binary':
            symbol = self.rng.choice('++++--*' if self.is_affine else list(OPERATORS))
            return f'{a} {symbol} {b}', lambda store: OPERATORS[symbol](left(store), right(store))
        return a, left

    def statement(self, depth):
        name = self.rng.choice(NAMES)
        kind = self.rng.random() if depth else 1
        if kind < 0.35:
            text, body = self.statements(depth - 1)

            def repeat(store):
                for _ in range(min(store[name], 10 ** 6)):
                    body(store)
            return f'loop {name} do {text} enddo', repeat
        if kind < 0.45:
            (yes, then), (no, otherwise) = self.statements(depth - 1), self.statements(depth - 1)
            return (f'if {name} != 0 then {yes} else {no} endif',
                    lambda store: (then if store[name] else otherwise)(store))
        text, value = self.value()

        def assign(store):
            store[name] = int(value(store))
            self.fuel -= 1
            if self.fuel < 0 or store[name] > self.largest:
                raise TooLong
        return f'{name} := {text}', assign

    def statements(self, depth):
        parts = [self.statement(depth) for _ in range(self.rng.randint(1, 3))]
        return ';\n'.join(text for text, _ in parts), lambda store: [run(store) for _, run in parts]

    def program(self):
        for _ in range(self.rng.randint(0, 2)):
            self.macros.append(self.statements(2))
        macros = ''.join(f'def m{index} {HEAD}{text}\nenddef\n'
                         for index, (text, _) in enumerate(self.macros))
        text, body = self.statements(3)

        def run(store):
            body(store)
            store['r'] = sum(store.values())
        return f'{macros}{HEAD}{text};\nr := r + a; r := r + b; r := r + s; r := r + t\n', run


def call(body, a, b):
    store = dict.fromkeys(NAMES, 0) | {'a': a, 'b': b}
    body(store)
    return store['r']


def case(rng):
    route = sys.argv[1]
    while True:
        text, body = Generator(rng, route).program()
        a, b = rng.randint(0, 9), rng.randint(0, 9)
        try:
            expected = (0, f'r: {call(body, a, b)}\n')
            break
        except TooLong:
            continue
    Path('p.lw').write_text(text)
    for command in 'lw run p.lw', ROUTES[route]:
        result = shell(f'{command} {a} {b}')
        if result != expected:
            return f'{command} {a} {b} gave {result}, not {expected}, for\n{text}'
    return None


check(case, 60)
