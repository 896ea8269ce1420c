// The tabs that show what each stage makes of the program.
import { button, div, element } from '../viewer/dom';
import type { Answer, View } from './protocol';
import type { Tab } from './tabs';

const MOST_CHARACTERS = 500_000;

export interface StageTab extends Tab {
  view?: View;
}

export function stageTabs(levels: string[]): StageTab[] {
  const tab = (title: string, view: View) => {
    return { title, view, content: element('div', { class: 'scroll stage', tabindex: '0' }) };
  };
  const capitalised = (word: string) => word.charAt(0).toUpperCase() + word.slice(1);
  return [
    tab('Tokens', { view: 'tokens' }),
    tab('Tree', { view: 'tree' }),
    ...levels.map((level) => tab(capitalised(level), { view: 'level', level })),
    tab('PL/0', { view: 'pl0' }),
  ];
}

/** As an image, an SVG can run no script, whatever is in it. */
function pictureOf(svg: string): HTMLElement {
  const source = `data:image/svg+xml,${encodeURIComponent(svg)}`;
  const image = element('img', { src: source, alt: 'The tree as a picture' });
  const frame = button(image, () => frame.classList.toggle('whole'));
  frame.className = 'tree-picture whole';
  frame.title = 'Zoom in or out';
  return frame;
}

export function showStage(content: HTMLElement, answer: Answer, picture = ''): void {
  const { text = '', messages, status } = answer;
  content.replaceChildren(
    picture && picture.length < MOST_CHARACTERS ? pictureOf(picture) : '',
    element('pre', {}, text.slice(0, MOST_CHARACTERS)),
    text.length > MOST_CHARACTERS ? div('gap', 'the rest is left out') : '',
    status ? element('pre', { class: 'messages' }, messages) : '',
  );
}
