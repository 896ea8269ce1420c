"""Writes the tokens of the stream on standard input in one line, for the tests to compare."""

import sys

import msgpack

names, numbers, source = [None], [], b""
for record in msgpack.Unpacker(sys.stdin.buffer):
    names += record.get("names", [])
    numbers += record.get("tokens", [])
    if "source" in record:
        source = record["text"].encode()

words, offset = [], -1
for index in range(0, len(numbers), 4):
    kind, distance, length, value = numbers[index:index + 4]
    offset += distance
    text = names[value] if value else source[offset:offset + length].decode()
    is_bare = names[kind].startswith("'") or length == 0
    words.append(names[kind] if is_bare else f"{names[kind]}({text})")
sys.stdout.buffer.write(" ".join(words).encode())
