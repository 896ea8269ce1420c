"""Writes the tree stream on standard input as a term: Add(1, [x, y])."""
import sys

import msgpack

names, terms = [None], []
for record in msgpack.Unpacker(sys.stdin.buffer):
    names += record.get('names', [])
    numbers = record.get('nodes', [])
    for kind, detail in zip(numbers[::4], numbers[3::4]):
        if detail < 0:
            terms.append(names[-detail])
            continue
        first = len(terms) - detail
        children = ', '.join(terms[first:])
        terms[first:] = [f'[{children}]' if names[kind] == '[]' else f'{names[kind]}({children})']
print(*terms)
