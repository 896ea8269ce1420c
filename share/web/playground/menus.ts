// The menus of languages and of programs.
import { element } from '../viewer/dom';
import type { Language } from './protocol';
import { examplesOf, type Drafts } from './shelf';
import { blankWork, languageNamed, type Work } from './work';

export class Menus {
  readonly language = element('select', { 'aria-label': 'Language' });
  readonly program = element('select', { 'aria-label': 'Program' });
  private offered: Work[] = [];

  constructor(
    private readonly languages: Language[],
    private readonly drafts: Drafts,
    open: (work: Work) => void,
  ) {
    this.language.append(...languages.map(({ name, title }) => new Option(title, name)));
    this.language.addEventListener('change', () => {
      open(this.firstWorkIn(languageNamed(languages, this.language.value)));
    });
    this.program.addEventListener('change', () => {
      const work = this.offered[this.program.selectedIndex];
      if (work) open(work);
    });
  }

  firstWorkIn(language: Language): Work {
    return this.drafts.of(language).at(-1) ?? examplesOf(language)[0] ?? blankWork(language);
  }

  show(current: Work): void {
    const language = languageNamed(this.languages, current.language);
    const isCurrent = ({ name, text }: Work) => name === current.name && text === current.text;
    // Changes to the language go along, so that they can be tried on other programs.
    const withEdits = (work: Work) => ({ ...work, files: current.files });
    const examples = examplesOf(language).map(withEdits);
    const blank = withEdits(blankWork(language));
    const yours = this.drafts.of(language);
    if (![...yours, ...examples, blank].some(isCurrent)) yours.push(current);
    const group = (label: string, works: Work[]) =>
      works.length
        ? element('optgroup', { label }, ...works.map(({ name }) => new Option(name)))
        : '';
    this.offered = [...yours, ...examples, blank];
    this.program.replaceChildren(
      group('Yours', yours),
      group('Examples', examples),
      new Option('New program'),
    );
    this.program.selectedIndex = this.offered.findIndex(isCurrent);
    this.language.value = language.name;
  }
}
