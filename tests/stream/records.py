"""Reads a stream on standard input, and lists its records or feeds spoilt copies to a command."""
import os
import random
import subprocess
import sys

import msgpack

SHOWN = ('lw', 'kind', 'lang', 'level', 'source', 'end')
# A stage with sanitizers takes ten times as long to start.
STRIDE = 7 if os.environ.get('LW_SANITIZED') else 1


def list_records():
    for record in msgpack.Unpacker(sys.stdin.buffer):
        print(*(f'{key}={value}' if key in SHOWN else key for key, value in record.items()))


def refuse_prefixes(command):
    stream = sys.stdin.buffer.read()
    for length in range(0, len(stream), STRIDE):
        done = subprocess.run(command, input=stream[:length], capture_output=True)
        assert done.returncode == 2 and b'error' in done.stderr, (length, done)
        assert not done.stdout or b'failed' in done.stdout, (length, done)


def survive_damage(command):
    stream, chance = sys.stdin.buffer.read(), random.Random(1)
    for _ in range(0, 60, STRIDE):
        damaged = bytearray(stream)
        damaged[chance.randrange(len(stream) // 2, len(stream))] = chance.choice(
            [chance.randrange(16), chance.randrange(256)])
        done = subprocess.run(command, input=damaged, capture_output=True)
        assert done.returncode in (0, 1, 2), (damaged, done)


if sys.argv[1] == 'list':
    list_records()
else:
    {'prefixes': refuse_prefixes, 'damage': survive_damage}[sys.argv[1]](sys.argv[2:])
