// The playground's parts, and what follows when the visitor uses one of them.
import { button, card, div, element } from '../viewer/dom';
import { Viewer } from '../viewer/viewer';
import { Definition } from './definition';
import { Editor } from './editor';
import type { Engine } from './engine';
import { Inspector } from './inspector';
import { Menus } from './menus';
import type { Answer, Language } from './protocol';
import { Results } from './results';
import { newSeed, run, trace } from './running';
import { definitionOf, type Drafts } from './shelf';
import { stageTabs, type StageTab } from './stages';
import { Tabs } from './tabs';
import { languageNamed, writeWork, type Work } from './work';

export interface Listener {
  changed(work: Work): void;
  ran(status: number, output: string, messages: string): void;
}

export class Playground {
  listener: Listener | undefined;
  readonly menus: Menus;
  private readonly editor = new Editor('Program text', (text) => {
    this.change({ text });
  });
  private readonly definition = new Definition((files) => {
    this.change({ files });
  });
  private readonly input = element('textarea', {
    'aria-label': 'Input',
    rows: '2',
    spellcheck: 'false',
    autocapitalize: 'off',
    placeholder: 'What the program reads',
  });
  private readonly problem = element('p', { class: 'problem', role: 'status' });
  private readonly notice = element('p', { class: 'notice', role: 'status' });
  private readonly results = new Results();
  private readonly inspector = new Inspector(
    () => ({ work: this.work, tab: this.tabs.current }),
    this.showChecked.bind(this),
  );
  private readonly tabs: Tabs<StageTab> = new Tabs(this.inspector.refresh.bind(this.inspector));
  private readonly stepButton = button('Step through', () => {
    if (this.stepping) this.stopStepping();
    else void this.step(newSeed(), '1');
  });
  private readonly stopButton = button('Stop', () => {
    this.engine.stop();
  });
  private readonly bench = div(
    'bench',
    div(
      'column',
      div('card source', this.editor.element, this.problem),
      card('Input', 'input', this.input),
    ),
    this.tabs.element,
  );
  private readonly main = element('main', {}, this.bench);

  work!: Work;
  private stepping: { viewer: Viewer; seed: number } | undefined;
  /** Counts runs and openings, so that a run which was overtaken shows nothing. */
  private turn = 0;

  constructor(
    readonly languages: Language[],
    private readonly drafts: Drafts,
    private readonly engine: Engine,
  ) {
    this.menus = new Menus(languages, drafts, (work) => {
      this.open(work);
      this.save(drafts.remember.bind(drafts, work));
      this.listener?.changed(work);
    });
    this.input.addEventListener('input', () => {
      this.change({ input: this.input.value });
    });
    addEventListener('keydown', this.takeKey.bind(this), { capture: true });
    document.body.replaceChildren(this.header(), this.notice, this.main);
  }

  /** `address` is the link that it came by, which stays until it is changed. */
  open(work: Work, address = ''): void {
    const language = languageNamed(this.languages, work.language);
    this.beginTurn('Press Run, or step through the program.', false);
    this.work = work;
    this.setAddress(address);
    this.editor.open(work.text);
    this.input.value = work.input;
    this.definition.open(definitionOf(language), work.files);
    this.menus.show(work);
    this.offerTabs(language.levels);
    this.inspector.refresh();
  }

  async run(): Promise<void> {
    const turn = this.beginTurn('Running…', true);
    if (this.tabs.current?.title !== 'Drawing') this.tabs.choose('Output');
    const answer = await run(this.engine, this.work, (record) => {
      if (turn === this.turn) this.results.take(record);
    });
    if (turn !== this.turn) return;
    this.finish(answer);
    // On a phone the tabs are below the editor. An embedding page must not be scrolled, though.
    if (parent === window) this.tabs.element.scrollIntoView({ block: 'nearest' });
    this.listener?.ran(answer.status, this.results.output, answer.messages);
  }

  async step(seed: number, step: string): Promise<void> {
    const turn = this.beginTurn('Recording the steps…', true);
    this.tabs.choose('Output');
    const traced = await trace(this.engine, this.work, seed);
    if (turn !== this.turn) return;
    this.finish(traced.answer);
    if (!traced.trace) return;
    const viewer = new Viewer(traced.trace, () => {
      this.setAddress(this.link());
    });
    this.results.clear('Press Run, or step through the program.');
    this.stepping = { viewer, seed };
    this.stepButton.textContent = 'Back to editing';
    this.bench.hidden = true;
    this.main.append(viewer.element);
    viewer.open(step);
  }

  say(...notice: (string | Node)[]): void {
    this.notice.replaceChildren(...notice);
  }

  private header(): HTMLElement {
    const runButton = button('Run', () => void this.run());
    runButton.className = 'primary';
    runButton.title = 'Ctrl+Enter';
    const share = button('Share', () => void this.share());
    const menus = div('menus', element('h1', {}, 'lw'), this.menus.language, this.menus.program);
    return element(
      'header',
      {},
      menus,
      div('actions', runButton, this.stepButton, this.stopButton, share),
    );
  }

  private takeKey(event: KeyboardEvent): void {
    if (event.key !== 'Enter' || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    event.stopPropagation();
    void this.run();
  }

  private beginTurn(state: string, isRunning: boolean): number {
    this.engine.stop();
    this.stopStepping();
    this.say();
    this.results.clear(state);
    this.stopButton.disabled = !isRunning;
    return ++this.turn;
  }

  private finish(answer: Answer): void {
    this.stopButton.disabled = true;
    this.tabs.choose(this.results.hasDrawing && answer.status === 0 ? 'Drawing' : 'Output');
    this.results.finish(answer);
  }

  private stopStepping(): void {
    if (!this.stepping) return;
    this.stepping.viewer.close();
    this.stepping = undefined;
    this.stepButton.textContent = 'Step through';
    this.bench.hidden = false;
    this.setAddress(this.drafts.has(this.work) ? '' : this.link());
  }

  private change(part: Partial<Work>): void {
    const before = this.work;
    this.work = { ...before, ...part };
    this.say();
    this.save(() => (this.work = this.drafts.keep(before, this.work)));
    this.setAddress('');
    this.menus.show(this.work);
    this.inspector.refresh();
    this.listener?.changed(this.work);
  }

  private save(saving: () => unknown): void {
    try {
      saving();
    } catch {
      this.say('This browser has no room to keep your text. Copy it, or press Share.');
    }
  }

  private offerTabs(levels: string[]): void {
    this.tabs.offer([
      { title: 'Output', content: this.results.outputPane },
      { title: 'Drawing', content: this.results.drawingPane },
      ...stageTabs(levels),
      { title: 'Language', content: this.definition.element },
    ]);
  }

  private showChecked({ problems, styles, levels }: Answer): void {
    this.editor.mark(this.work.name, problems, styles?.[0]);
    this.definition.mark(problems);
    const error = problems.find(({ severity }) => severity === 'error');
    const place = error?.file && error.file !== this.work.name ? `${error.file}: ` : '';
    this.problem.textContent = error && this.work.text ? place + error.message : '';
    if (levels) this.offerTabs(levels);
  }

  private link(): string {
    const fields = writeWork(this.work);
    if (this.stepping) {
      fields.set('seed', String(this.stepping.seed));
      fields.set('step', this.stepping.viewer.step);
    }
    return `#${fields.toString()}`;
  }

  private setAddress(hash: string): void {
    if (location.hash !== hash)
      history.replaceState(null, '', hash || location.pathname + location.search);
  }

  private async share(): Promise<void> {
    const { href } = new URL(this.link(), location.href);
    const field = element('input', { readonly: '', value: href, 'aria-label': 'Link' });
    try {
      await navigator.clipboard.writeText(href);
      this.say('The link is copied:', field);
    } catch {
      this.say('Copy this link:', field);
    }
    field.select();
  }
}
