// A row of tabs over one panel. As is usual, the arrow keys move between them.
import { button, div, element } from '../viewer/dom';

export interface Tab {
  title: string;
  content: HTMLElement;
}

export class Tabs<Item extends Tab> {
  private readonly list = element('div', { role: 'tablist', 'aria-label': 'Views' });
  private readonly panel = element('div', { role: 'tabpanel' });
  readonly element = div('card tabs', this.list, this.panel);
  private items: Item[] = [];
  current: Item | undefined;

  constructor(private readonly onChoice: () => void) {
    this.list.addEventListener('keydown', ({ key }) => {
      const move = key === 'ArrowRight' ? 1 : key === 'ArrowLeft' ? -1 : 0;
      if (!move || !this.current) return;
      const index = this.items.indexOf(this.current) + move;
      this.choose(this.items.at(index % this.items.length)?.title);
      this.list.querySelector<HTMLElement>('[aria-selected=true]')?.focus();
    });
  }

  /** Stays with the tab of the same title, if there is one. */
  offer(items: Item[]): void {
    const titles = (all: Item[]) => all.map(({ title }) => title).join('\n');
    if (titles(items) === titles(this.items)) return;
    this.items = items;
    this.list.replaceChildren(
      ...items.map(({ title }) => button(title, this.choose.bind(this, title))),
    );
    this.choose(this.current?.title);
  }

  choose(title: string | undefined): void {
    const chosen = (this.current =
      this.items.find((item) => item.title === title) ?? this.items[0]);
    if (!chosen) return;
    this.list.querySelectorAll('button').forEach((tab, index) => {
      const isChosen = this.items[index] === chosen;
      tab.role = 'tab';
      tab.ariaSelected = String(isChosen);
      tab.tabIndex = isChosen ? 0 : -1;
    });
    this.panel.ariaLabel = chosen.title;
    if (this.panel.firstChild !== chosen.content) this.panel.replaceChildren(chosen.content);
    this.onChoice();
  }
}
