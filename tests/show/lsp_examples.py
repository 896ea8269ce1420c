"""Asks lw lsp everything about one example of each language, whole and cut short."""
import json
import subprocess
import sys
from pathlib import Path

ABOUT_A_PLACE = ('definition', 'references', 'documentHighlight', 'hover', 'completion',
                 'prepareRename')


class Editor:
    def __init__(self, program):
        self.uri = program.as_uri()
        self.server = subprocess.Popen(['lw', 'lsp', '-l', program.parents[1]],
                                       stdin=subprocess.PIPE, stdout=subprocess.PIPE)
        self.send(id=0, method='initialize', params={})

    def send(self, **message):
        body = json.dumps(message).encode()
        self.server.stdin.write(b'Content-Length: %d\r\n\r\n%s' % (len(body), body))
        self.server.stdin.flush()
        length = int(self.server.stdout.readline().split()[1])
        return json.loads(self.server.stdout.read(length + 2))

    def ask(self, method, **parameters):
        return self.send(id=1, method=f'textDocument/{method}',
                         params={'textDocument': {'uri': self.uri}, **parameters}).get('result')

    def open(self, text):
        opening = {'textDocument': {'uri': self.uri, 'text': text}}
        return self.send(method='textDocument/didOpen', params=opening)['params']['diagnostics']

    def leave(self):
        self.send(id=2, method='shutdown')
        self.server.communicate()
        assert self.server.returncode == 0


def renamed(text, edits):
    lines = text.split('\n')
    for edit in reversed(edits):
        start, end = edit['range']['start'], edit['range']['end']
        line = lines[start['line']]
        lines[start['line']] = line[:start['character']] + edit['newText'] + line[end['character']:]
    return '\n'.join(lines)


def token_starts(editor):
    data, line, character = editor.ask('semanticTokens/full')['data'], 0, 0
    for lines, characters in zip(data[0::5], data[1::5]):
        line, character = line + lines, characters + (0 if lines else character)
        yield {'line': line, 'character': character}


def explore(program, text):
    """Gives the diagnostics, and the text after each renaming that the server agrees to."""
    editor = Editor(program)
    diagnostics, versions = editor.open(text), set()
    editor.ask('documentSymbol')
    editor.ask('formatting')
    for position in [*token_starts(editor)][:60] + [{'line': 10 ** 12, 'character': -1}]:
        for method in ABOUT_A_PLACE:
            editor.ask(method, position=position)
        for name in ('zz', 'Zz', 'x77'):
            edit = editor.ask('rename', position=position, newName=name)
            if edit:
                versions.add(renamed(text, edit['changes'][editor.uri]))
                break
    editor.leave()
    return diagnostics, versions


def declares_names(program):
    editor = Editor(program)
    editor.open(program.read_text())
    symbols = editor.ask('documentSymbol')
    editor.leave()
    return bool(symbols)


for folder in sorted(Path(sys.argv[1]).glob('*/examples')):
    programs = sorted((path for path in folder.iterdir()
                       if path.suffix not in ('.in', '.out', '.err')),
                      key=lambda path: path.stat().st_size)
    program = next(filter(declares_names, programs), programs[0])
    text = program.read_text()
    diagnostics, versions = explore(program, text)
    assert not diagnostics, (program, diagnostics)
    assert versions or folder.parent.name == 'calc', f'nothing in {program} can be renamed'
    for version in versions:
        subprocess.check_output(['lw', 'check', '-l', folder.parent, '-'], input=version.encode())
    explore(program, text[:len(text) * 2 // 3])
