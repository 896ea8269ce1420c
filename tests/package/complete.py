"""complete.py SHELL FOLDER TEXT...: types each TEXT and a tab into the shell, with the completions
of FOLDER, and prints the line that results."""
import os
import pty
import sys

shell, folder, *texts = sys.argv[1:]
COMMANDS = {'bash': ['bash', '--norc', '-i'], 'zsh': ['zsh', '-f', '-i']}
# Ctrl-T reports the line, and clears it.
SETUP = {
    'bash': f"""source '{folder}/lw.bash'
report() {{ printf '\\001%s\\002' "$READLINE_LINE"; READLINE_LINE=; }}
bind -x '"\\C-t": report'""",
    'zsh': f"""fpath=('{folder}' $fpath); autoload compinit; compinit -uD; bindkey -e
report() {{ printf '\\001%s\\002' "$BUFFER"; BUFFER=; }}; zle -N report; bindkey '^T' report""",
}

child, terminal = pty.fork()
if child == 0:
    os.execvpe(shell, COMMANDS[shell], {**os.environ, 'TERM': 'xterm', 'HISTFILE': ''})


def reported_after(keys):
    os.write(terminal, keys.encode())
    seen = b''
    while b'\2' not in seen:
        seen += os.read(terminal, 4096)
    return seen.rpartition(b'\1')[2].partition(b'\2')[0].decode()


reported_after(SETUP[shell].replace('\n', '; ') + '; report\n')
for text in texts:
    print(reported_after(text + '\t\x14').rstrip())
os.close(terminal)
os.waitpid(child, 0)
