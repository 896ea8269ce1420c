// The buttons, the slider and the keys that choose a step.
import { button, div, element, svg } from './dom';

const ICONS = {
  First: 'M3 3h2v10H3zM13 3v10L6 8z',
  Previous: 'M10.5 2.5 12 4 8 8l4 4-1.5 1.5L5 8z',
  Next: 'M5.5 2.5 4 4l4 4-4 4 1.5 1.5L11 8z',
  Last: 'M11 3h2v10h-2zM3 3v10l7-5z',
  Play: 'M4 2v12l10-6z',
  Pause: 'M4 3h3v10H4zM9 3h3v10H9z',
};

/** Playing starts slowly enough to follow, and speeds up so that a long run ends too. */
const FIRST_DELAY = 600;
const SHORTEST_DELAY = 30;
const SPEEDING_UP = 0.98;

function label(target: HTMLElement, name: keyof typeof ICONS): void {
  target.replaceChildren(svg('svg', { viewBox: '0 0 16 16' }, svg('path', { d: ICONS[name] })));
  target.ariaLabel = target.title = name;
}

/** In links and on the page steps count from 1, and after the last comes "end". */
export function stepName(index: number, lastIndex: number): string {
  return index === lastIndex ? 'end' : String(index + 1);
}

export function stepIndex(name: string): number | undefined {
  const plain = name.replace(/[\s,]/g, '');
  return plain === 'end' ? Infinity : /^\d+$/.test(plain) ? Number(plain) - 1 : undefined;
}

export class Controls {
  readonly element: HTMLElement;
  private readonly slider = element('input', { type: 'range', min: '0', 'aria-label': 'Position' });
  private readonly field = element('input', {
    inputmode: 'numeric',
    size: '6',
    'aria-label': 'Step',
  });
  private readonly player = button('', () => {
    this.togglePlaying();
  });
  private timer: number | undefined;
  private index = 0;

  constructor(
    private readonly lastIndex: number,
    private readonly goTo: (index: number) => void,
  ) {
    this.slider.max = String(lastIndex);
    this.slider.addEventListener('input', () => {
      this.jump(this.slider.valueAsNumber);
    });
    this.field.addEventListener('change', () => {
      this.jump(stepIndex(this.field.value) ?? this.index);
    });
    label(this.player, 'Play');
    const buttons = div(
      'buttons',
      this.mover('First', () => 0),
      this.mover('Previous', () => this.index - 1),
      this.mover('Next', () => this.index + 1),
      this.mover('Last', () => lastIndex),
      this.player,
    );
    const counter = element(
      'label',
      {},
      'Step ',
      this.field,
      ` of ${lastIndex.toLocaleString('en')}`,
    );
    this.element = div('controls', buttons, this.slider, counter);
  }

  show(index: number): void {
    this.index = index;
    this.slider.value = String(index);
    this.field.value = this.slider.ariaValueText = stepName(index, this.lastIndex);
  }

  jump(index: number): void {
    this.pause();
    this.goTo(index);
  }

  pause(): void {
    if (this.timer === undefined) return;
    clearTimeout(this.timer);
    this.timer = undefined;
    label(this.player, 'Play');
  }

  takeKey(event: KeyboardEvent): void {
    const isTyping =
      event.target instanceof Element && event.target.matches('input, select, textarea');
    if (isTyping || event.altKey || event.ctrlKey || event.metaKey) return;
    const goals: Partial<Record<string, number>> = {
      ArrowLeft: this.index - 1,
      ArrowRight: this.index + 1,
      Home: 0,
      End: this.lastIndex,
    };
    const goal = goals[event.key];
    if (goal === undefined) return;
    event.preventDefault();
    this.jump(goal);
  }

  private mover(name: keyof typeof ICONS, goal: () => number): HTMLElement {
    const made = button('', () => {
      this.jump(goal());
    });
    label(made, name);
    return made;
  }

  private togglePlaying(): void {
    if (this.timer !== undefined) {
      this.pause();
      return;
    }
    label(this.player, 'Pause');
    this.play(this.index === this.lastIndex ? 0 : this.index + 1, FIRST_DELAY);
  }

  private play(index: number, delay: number): void {
    this.timer = window.setTimeout(() => {
      this.play(this.index + 1, Math.max(SHORTEST_DELAY, delay * SPEEDING_UP));
    }, delay);
    this.goTo(index);
    if (this.index === this.lastIndex) this.pause();
  }
}
