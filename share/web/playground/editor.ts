// CodeMirror, which knows nothing of any language: its colours and errors come from the stages.
import { defaultKeymap, history, historyKeymap, indentWithTab } from '@codemirror/commands';
import { lintGutter, lintKeymap, setDiagnostics, type Diagnostic } from '@codemirror/lint';
import { EditorState, StateEffect, StateField, type Extension } from '@codemirror/state';
import {
  Decoration,
  EditorView,
  highlightSpecialChars,
  keymap,
  lineNumbers,
  type DecorationSet,
} from '@codemirror/view';

import { div } from '../viewer/dom';
import { PlacedText } from '../viewer/positions';
import type { Styled } from '../viewer/trace';
import type { Problem } from './protocol';

const recolour = StateEffect.define<DecorationSet>();

// Until the next check is back, the colours move with the text.
const colours = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update: (old, { effects, changes }) =>
    effects.find((effect): effect is StateEffect<DecorationSet> => effect.is(recolour))?.value ??
    old.map(changes),
  provide: (field) => EditorView.decorations.from(field),
});

const theme = EditorView.theme({
  '&': { height: '100%' },
  '&.cm-focused': { outline: 'none' },
  '.cm-scroller': { font: '14px/1.5 var(--mono)' },
  '.cm-content': { caretColor: 'var(--ink) !important', padding: '0.5rem 0' },
  '.cm-gutters': { background: 'var(--card)', color: 'var(--faint)', border: 'none' },
  '.cm-tooltip, .cm-panels': { background: 'var(--card)', color: 'var(--ink)' },
});

/** Those in `file`, each with the hints that follow it. */
function diagnosticsIn(file: string, text: PlacedText, problems: Problem[]): Diagnostic[] {
  const diagnostics: Diagnostic[] = [];
  let latest: Diagnostic | undefined;
  for (const { severity, message, at, file: home } of problems) {
    if (severity === 'hint' && latest) latest.message += `\nhint: ${message}`;
    if (severity === 'hint' || severity === 'note') continue;
    const isHere = at && home === file;
    latest = isHere
      ? { from: text.offset(at[0]), to: text.offset(at[1]), severity, message }
      : undefined;
    if (latest) diagnostics.push(latest);
  }
  return diagnostics;
}

export class Editor {
  readonly element = div('editor');
  private readonly view = new EditorView({ parent: this.element });
  private readonly extensions: Extension;

  constructor(label: string, onChange: (text: string) => void) {
    this.extensions = [
      lintGutter(),
      lineNumbers(),
      highlightSpecialChars(),
      history(),
      keymap.of([...defaultKeymap, ...historyKeymap, ...lintKeymap, indentWithTab]),
      colours,
      theme,
      EditorView.contentAttributes.of({
        'aria-label': label,
        'aria-description': 'Tab indents. To leave the editor, press Escape and then Tab.',
      }),
      EditorView.updateListener.of(({ docChanged, state }) => {
        if (docChanged) onChange(state.doc.toString());
      }),
    ];
  }

  /** Another text, with a history of its own. */
  open(text: string): void {
    this.view.setState(EditorState.create({ doc: text, extensions: this.extensions }));
  }

  /** A change that the visitor can undo. */
  replace(text: string): void {
    this.view.dispatch({ changes: { from: 0, to: this.view.state.doc.length, insert: text } });
  }

  mark(file: string, problems: Problem[], styles: Styled[] = []): void {
    const text = new PlacedText(this.view.state.doc.toString());
    const ranges = styles
      .map(([start, end, style]) => ({ from: text.offset(start), to: text.offset(end), style }))
      .filter(({ from, to }) => from < to)
      .map(({ from, to, style }) => Decoration.mark({ class: `style-${style}` }).range(from, to));
    this.view.dispatch(setDiagnostics(this.view.state, diagnosticsIn(file, text, problems)), {
      effects: recolour.of(Decoration.set(ranges)),
    });
  }
}
