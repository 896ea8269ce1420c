"""How well syntax errors are repaired, on one-token mutations of every language's examples."""
import os
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
BUILD = os.environ.get('LW_BUILD', 'build')
LEAST_REPAIRED = 0.98


def examples(folder):
    lines = [line.split() for line in (folder / 'manifest').read_text().splitlines()]
    extensions = [word for words in lines if words[:1] == ['extensions'] for word in words[1:]]
    return sorted(path for path in folder.glob('examples/**/*') if path.suffix in extensions)


def tally(folder):
    """The numbers of mutants that are broken, repaired, given one message, and restored."""
    printed = subprocess.check_output([ROOT / BUILD / 'bench/repair', folder, *examples(folder)])
    return column_sums([map(int, line.split()) for line in printed.splitlines()])


def column_sums(rows):
    return [sum(column) for column in zip(*rows)]


def measure():
    subprocess.run(['make', '-s', f'BUILD={BUILD}', f'{BUILD}/bench/repair'], cwd=ROOT, check=True)
    rows = {grammar.parent.name: tally(grammar.parent)
            for grammar in sorted(ROOT.glob('langs/*/grammar')) if examples(grammar.parent)}
    return {**rows, 'all': column_sums(rows.values())}


def main():
    rows = measure()
    print(f'{"":14}{"mutants":>8}{"parse again":>13}{"one message":>13}{"restored":>13}')
    for name, (broken, *counts) in rows.items():
        print(f'{name:14}{broken:8}' + ''.join(f'{count / broken:13.1%}' for count in counts))
    broken, repaired, *_ = rows['all']
    return repaired < LEAST_REPAIRED * broken


if __name__ == '__main__':
    sys.exit(main())
