// The tables that a machine describes for itself, shown as they are.
import { card, counted, div, element, reveal } from './dom';
import { present, type Replay, type Slot } from './replay';

const ROWS_AT_EACH_END = 60;

function rowsOf(slots: Slot[], now: number): HTMLElement[] {
  const rows: HTMLElement[] = [];
  let [skipped, changed] = [0, 0];
  slots.forEach((slot, index) => {
    const isChanged = slot.changedAt === now && now > 0;
    const isAtAnEnd = index < ROWS_AT_EACH_END || index >= slots.length - ROWS_AT_EACH_END;
    if (!isAtAnEnd && !(isChanged && changed++ < ROWS_AT_EACH_END)) {
      skipped++;
      return;
    }
    if (skipped) rows.push(div('gap', counted(skipped, 'more row')));
    skipped = 0;
    const row = div(
      slot.faded ? 'entry faded' : isChanged ? 'entry changed' : 'entry',
      slot.text ?? '',
    );
    rows.push(row);
  });
  return rows;
}

export function showPanels(container: HTMLElement, replay: Replay): void {
  container.replaceChildren();
  for (const [title, rows] of replay.panels) {
    const slots = present(rows)
      .sort(([a], [b]) => a - b)
      .map(([, slot]) => slot);
    const box = element('div', { class: 'scroll', tabindex: '0' }, ...rowsOf(slots, replay.index));
    if (slots.length) container.append(card(title, 'panel', box));
  }
  for (const row of container.querySelectorAll('.changed'))
    if (row.parentElement?.querySelector('.changed') === row) reveal(row.parentElement, row);
}
