"""Makes programs that are endless or large, from the tables in programs/.

A row is a name and a template. In a template, «text» is repeated, § is a word that differs in each
repeat, and ¶ is a line end. A row without repeats is a program that never ends.

    programs.py LANGUAGE NAME [COUNT]    prints a program
"""
import re
import sys
from pathlib import Path

TABLES = Path(__file__).parent / "programs"
LETTERS = str.maketrans("0123456789", "qjkxzvwbgy")  # They spell no keyword.


def table(language):
    return dict(row.split(None, 1) for row in (TABLES / language).read_text().splitlines())


def repeat(text, count):
    if "§" not in text:
        return text * count
    return "".join(text.replace("§", str(i).translate(LETTERS)) for i in range(count))


def expand(template, count):
    program = re.sub("«(.*?)»", lambda part: repeat(part[1], count), template)
    return program.replace("¶", "\n") + "\n"


if __name__ == "__main__":
    language, name, *count = sys.argv[1:]
    sys.stdout.write(expand(table(language)[name], int(count[0]) if count else 0))
