#!/usr/bin/python3
"""Shows how time and memory grow when a program grows tenfold. Linear growth is 10, or less."""
import argparse
import os
import resource
import subprocess
import sys
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
sys.path.insert(0, str(ROOT / "tests/limits"))
import programs  # noqa: E402

FULL_COUNT = {"statements": 10**6, "digits": 10**6, "string": 10**7, "comment": 10**7,
              "name": 10**7}
USUAL_COUNT = 10**5
MOST_SECONDS, MOST_BYTES = 20, 4 << 30
LEAST_SECONDS = 0.01  # Less than this is the cost of starting, and noise.
COMMANDS = {
    "run": "lw run", "check": "lw check", "fmt": "lw fmt", "tokens": "lw show --tokens",
    **{view: f"lw show --format {view}" for view in ["tree", "source", "json", "dot", "svg"]},
}


def confine():
    resource.setrlimit(resource.RLIMIT_CPU, (MOST_SECONDS, MOST_SECONDS + 1))
    resource.setrlimit(resource.RLIMIT_AS, (MOST_BYTES, MOST_BYTES))
    resource.setrlimit(resource.RLIMIT_CORE, (0, 0))


def measure(command, language, file):
    """Gives the exit status, the seconds of CPU time, and the largest stage's megabytes."""
    figures = file.with_name("figures")
    timed = ["time", "-qo", figures, "-f", "%U %S %M", *command.split(), "-l", language, file]
    nothing = subprocess.DEVNULL
    status = subprocess.call(timed, stdin=nothing, stdout=nothing, stderr=nothing,
                             preexec_fn=confine)
    user, system, kilobytes = map(float, figures.read_text().split())
    return status, max(user + system, LEAST_SECONDS), kilobytes / 1024


def show_growth(language, name, template, options, folder):
    count = FULL_COUNT.get(name, USUAL_COUNT) // options.shrink
    small, large = folder / "small", folder / "large"
    small.write_text(programs.expand(template, count // 10))
    large.write_text(programs.expand(template, count))
    for command in options.commands:
        _, small_seconds, small_memory = measure(COMMANDS[command], language, small)
        status, seconds, memory = measure(COMMANDS[command], language, large)
        print(f"{language:13}{name:12}{count:9} {command:7}{status:5}{seconds:8.2f}"
              f"{seconds / small_seconds:7.1f}{memory:7.0f}{memory / small_memory:8.1f}",
              flush=True)


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--languages", nargs="+", default=sorted(os.listdir(programs.TABLES)))
    parser.add_argument("--programs", nargs="+", help="rows of tests/limits/programs/LANGUAGE")
    parser.add_argument("--commands", nargs="+", default=COMMANDS, choices=COMMANDS)
    parser.add_argument("--shrink", type=int, default=1, help="divide all sizes by this")
    options = parser.parse_args()
    os.environ["PATH"] = f"{os.environ.get('LW_BUILD', ROOT / 'build')}/bin:{os.environ['PATH']}"
    print("language     program         count command exit seconds  ratio     MB   ratio")
    with tempfile.TemporaryDirectory() as folder:
        for language in options.languages:
            for name, template in programs.table(language).items():
                if "«" in template and name in (options.programs or [name]):
                    show_growth(language, name, template, options, Path(folder))


main()
