"""A random tree prints as text that parses back to it, and no longer does with a pair less."""
import json
import subprocess
import sys

from harness import check

LANGUAGE = sys.argv[1]
ARITIES = {'Less': 2, 'Add': 2, 'Sub': 2, 'Mul': 2, 'Pow': 2, 'Let': 2, 'Neg': 1, 'Fact': 1}


def random_tree(chance, depth):
    if depth == 0 or chance.random() < 0.15:
        return {'kind': 'name', 'text': chance.choice('abc')}
    kind = chance.choice(list(ARITIES))
    return {'kind': kind,
            'children': [random_tree(chance, depth - 1) for _ in range(ARITIES[kind])]}


def parsed(text):
    done = subprocess.run(['lw', 'show', '-l', LANGUAGE, '--format', 'json', '-'], input=text,
                          capture_output=True, text=True)
    stream = json.loads(done.stdout, object_hook=lambda node: {
        key: value for key, value in node.items() if key != 'at'})
    return stream['tree']['children'][0] if 'tree' in stream else None


def with_a_pair_less(line):
    openers = []
    for index, character in enumerate(line):
        if character == '(':
            openers.append(index)
        elif character == ')':
            opener = openers.pop()
            yield f'{line[:opener]} {line[opener + 1:index]} {line[index + 1:]}'


def case(chance):
    trees = [random_tree(chance, 4) for _ in range(200)]
    stream = {'lw': 1, 'kind': 'tree', 'lang': 'tiny', 'sources': [], 'end': True,
              'tree': {'kind': 'Program', 'children': [trees]}}
    text = subprocess.check_output(['lw-show', '-l', LANGUAGE, '--format', 'source'],
                                   input=json.dumps(stream), text=True)
    if parsed(text) != trees:
        return f'this parses as another tree:\n{text}'
    for tree, line in list(zip(trees, text.split(';\n')))[:15]:
        for shorter in with_a_pair_less(line):
            if parsed(shorter) == [tree]:
                return f'{shorter} would do for {line}'


check(case, 1)
