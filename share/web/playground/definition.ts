// The tab in which the visitor changes the language itself.
import files from 'generated:files';

import { button, div, element } from '../viewer/dom';
import { Editor } from './editor';
import type { Problem } from './protocol';
import type { Work } from './work';

export class Definition {
  private readonly menu = element('select', { 'aria-label': 'File of the language' });
  private readonly editor = new Editor('Language file', this.change.bind(this));
  private readonly restore = button('Restore', () => {
    this.editor.replace(files[this.menu.value] ?? '');
  });
  readonly element = div('definition', div('tools', this.menu, this.restore), this.editor.element);
  private edits: Work['files'] = {};
  private problems: Problem[] = [];

  constructor(private readonly onChange: (edits: Work['files']) => void) {
    this.menu.addEventListener('change', this.openChosen.bind(this));
  }

  open(paths: string[], edits: Work['files']): void {
    const chosen = this.menu.value;
    this.edits = edits;
    this.problems = [];
    this.menu.replaceChildren(...paths.map((path) => new Option(path, path)));
    if (paths.includes(chosen)) this.menu.value = chosen;
    this.openChosen();
  }

  mark(problems: Problem[]): void {
    this.problems = problems;
    this.editor.mark(this.menu.value, problems);
  }

  private openChosen(): void {
    this.editor.open(this.edits[this.menu.value] ?? files[this.menu.value] ?? '');
    this.mark(this.problems);
    this.showWhatIsChanged();
  }

  private change(text: string): void {
    const all = Object.entries({ ...this.edits, [this.menu.value]: text });
    this.edits = Object.fromEntries(all.filter(([path, edited]) => edited !== files[path]));
    this.showWhatIsChanged();
    this.onChange(this.edits);
  }

  private showWhatIsChanged(): void {
    for (const option of this.menu.options)
      option.text = option.value + (option.value in this.edits ? ' (changed)' : '');
    this.restore.disabled = !(this.menu.value in this.edits);
  }
}
