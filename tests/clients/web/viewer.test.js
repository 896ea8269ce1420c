// The page that lw-show writes, opened as a file.
import assert from 'node:assert/strict';
import { after, before, test } from 'node:test';

import {
  assertFitsAcross,
  Browser,
  examplesOf,
  goToStep,
  languages,
  lw,
  MARKUP,
  PHONE,
  press,
  shows,
} from './browser.js';

let browser;
before(async () => (browser = await Browser.start()));
after(() => browser.stop());

const DOUBLING = {
  lang: 'margs',
  code: `// Größe 😀
function show(n) {
  OUTPUT n * 2;
}
var x = 1;
while (x < 4) {
  show(x);
  x = x * 2;
}
`,
};

/** A trace of no language in particular, in which each record is a step. */
function handMade(records, source = { name: 'a', text: 'a\n' }) {
  const steps = records.map((record, i) => ({
    step: i + 1,
    kind: 'statement',
    at: [1, 2],
    ...record,
  }));
  const stream = { lw: 1, kind: 'trace', lang: 'calc', sources: [source], end: true };
  return browser.pageOf(
    JSON.stringify({ ...stream, records: [...steps, { outcome: 'finished' }] }),
  );
}

const middle = (canvas) => [
  ...canvas
    .getContext('2d')
    .getImageData(canvas.width / 2, canvas.height / 2, 1, 1)
    .data.slice(0, 3),
];
const stepOf = (page) => page.getByRole('textbox', { name: 'Step' }).inputValue();

for (const lang of languages)
  test(`${lang}: the last step shows the program's output, also on a phone`, async (t) => {
    const example = examplesOf(lang)[0];
    const options = ['--max-steps', '20000', '--seed', '1'];
    const page = await browser.visit(t, browser.traced(example, ...options), PHONE);
    await shows(page, '.words', /^(Line \d+|This step)/);
    assert.equal(await page.locator('.line').count(), example.code.trimEnd().split('\n').length);
    await press(page, 'Last');
    const { stdout } = lw(['run', '-l', lang, ...options, example.name], {
      cwd: example.folder,
      input: example.input,
    });
    await shows(page, '.output pre', String(stdout));
    await assertFitsAcross(page);
  });

test('each step is marked, and said in words', async (t) => {
  const page = await browser.visit(t, browser.traced(DOUBLING));
  await shows(page, '.style-comment', '// Größe 😀');
  for (const [mark, words] of [
    ['var x = 1;', 'Line 5 sets x to 1.'],
    ['while (x < 4) {', 'Line 6 tests whether the loop goes on.'],
    ['show(x);', 'Line 7 calls show with n = 1.'],
  ]) {
    await shows(page, '.words', words);
    await shows(page, 'mark', mark);
    await press(page, 'Next');
  }
  await shows(page, '.frame h3', 'main program|show');
  await shows(page, '.frame .changed', '1');
});

test('going back restores frames, variables and output', async (t) => {
  const page = await browser.visit(t, browser.traced(DOUBLING));
  const seen = [];
  const state = () => page.locator('.columns').textContent();
  for (; (await stepOf(page)) !== 'end'; await page.keyboard.press('ArrowRight'))
    seen.push(await state());
  await shows(page, '.output pre', '2\n4\n');
  assert.ok(seen.length > 8);
  for (const expected of seen.reverse()) {
    await page.keyboard.press('ArrowLeft');
    assert.equal(await state(), expected);
  }
});

test('buttons, slider, field and address all choose the step', async (t) => {
  const page = await browser.visit(t, `${browser.traced(DOUBLING)}#step=3`);
  assert.equal(await stepOf(page), '3');
  for (const [act, step] of [
    [() => press(page, 'Previous'), '2'],
    [() => press(page, 'Last'), 'end'],
    [() => press(page, 'First'), '1'],
    [() => page.getByRole('slider').fill('4'), '5'],
    [() => goToStep(page, 'nonsense'), '5'],
    [() => goToStep(page, 999), 'end'],
    [() => goToStep(page, 7), '7'],
  ]) {
    await act();
    assert.equal(await stepOf(page), step);
  }
  await page.waitForURL(/#step=7$/);
  await press(page, 'Play');
  await shows(page, '.words', /^The program has finished/);
  await page.getByRole('button', { name: 'Play' }).waitFor();
});

test('a click on a line runs to it, again and again', async (t) => {
  const page = await browser.visit(t, browser.traced(DOUBLING));
  for (const printed of ['2', '4', '2']) {
    await page.click('[data-line="3"]');
    await shows(page, '.words', `Line 3 prints “${printed}”.`);
  }
  await page.click('[data-line="1"]');
  await shows(page, '.words', 'No step of this run begins in that line.');
});

test('a failed run is shown up to its error', async (t) => {
  const code = 'OUTPUT 1;\nOUTPUT 1 / 0;\n';
  const page = await browser.visit(t, `${browser.traced({ lang: 'margs', code })}#step=end`);
  await shows(page, '.words.failed', /^Error in line 2: .*zero/);
  await shows(page, '.line.failed', 'OUTPUT 1 / 0;');
  await shows(page, '.output pre', '1\n');
});

test('100,000 steps up to a limit can be jumped through', async (t) => {
  const code = 'var n = 0;\nwhile (1 > 0) {\n  n = n + 1;\n}\n';
  const address = browser.traced({ lang: 'margs', code }, '--max-steps', '100000');
  const page = await browser.visit(t, `${address}#step=end`);
  await shows(page, '.words', /^Stopped in line \d: the limit of 100000 steps was reached/);
  await goToStep(page, 50001);
  await shows(page, '.words', 'Line 3 sets n to 25000.');
});

test('shared and circular objects are one box each, with an arrow for each reference', async (t) => {
  const set = [
    { frame: 0, name: 'a', value: '', ref: 1 },
    { frame: 0, name: 'b', value: '', ref: 1 },
    { object: 1, name: '1', value: '', ref: 2 },
    { object: 2, name: 'owner', value: '', ref: 1 },
  ];
  const created = [
    { object: 1, type: 'list' },
    { object: 2, type: 'record' },
  ];
  const page = await browser.visit(
    t,
    handMade([{ push: [{}], new: created, set }, { set: [{ object: 1, name: '1', value: '7' }] }]),
  );
  await shows(page, '.object h3', 'list|record');
  await shows(page, '.words', 'Line 1 changes a list.');
  assert.equal(await page.locator('.arrow').count(), 4);
  await press(page, 'Next');
  await shows(page, '.object h3', 'list');
  await shows(page, '.object .changed', '7');
});

test('a variable whose object changes is not said to be set', async (t) => {
  const holding = (value) => [{ frame: 0, name: 'a', value, ref: 1 }];
  const first = { push: [{}], new: [{ object: 1, type: 'list' }], set: holding('[]') };
  const page = await browser.visit(t, handMade([first, { set: holding('[1]') }]));
  await shows(page, '.words', 'Line 1 changes a.');
});

test("a machine's panels are shown as the trace describes them", async (t) => {
  const row = (key, text, faded) => ({ panel: 'Store', key, text, faded });
  const page = await browser.visit(
    t,
    handMade([
      { rows: [row(2, 'y'), row(1, 'x')] },
      { rows: [row(1), row(2, 'y', true), row(3, 'z')] },
    ]),
  );
  await shows(page, '.panel h2, .entry', 'Store|x|y');
  await press(page, 'Next');
  await shows(page, '.entry', 'y|z');
  await shows(page, '.entry.faded', 'y');
  await shows(page, '.entry.changed', 'z');
});

test('the drawing grows with the steps', async (t) => {
  const line = { shape: 'line', points: [-100, 0, 100, 0], colour: 0xff0000, width: 10 };
  const away = { shape: 'turtle', points: [100, 0], heading: 90, shown: true };
  const page = await browser.visit(
    t,
    handMade([{}, { draw: [line, away] }, { draw: [{ shape: 'clear', points: [] }] }]),
  );
  for (const colour of [
    [0x1a, 0x98, 0x50],
    [255, 0, 0],
    [255, 255, 255],
  ]) {
    assert.deepEqual(await page.locator('canvas').evaluate(middle), colour);
    await press(page, 'Next');
  }
});

test('a large drawing keeps its first lines, until it is cleared', async (t) => {
  const line = { shape: 'line', points: [-100, 0, 100, 0], colour: 0xff0000, width: 10 };
  const many = Array(12000).fill({ shape: 'turtle', points: [100, 0] });
  const clear = { shape: 'clear', points: [] };
  const page = await browser.visit(
    t,
    handMade([{ draw: [line, ...many] }, { draw: [clear, ...many] }]),
  );
  for (const [move, colour] of [
    ['First', [255, 0, 0]],
    ['Next', [255, 255, 255]],
    ['Previous', [255, 0, 0]],
  ]) {
    await press(page, move);
    assert.deepEqual(await page.locator('canvas').evaluate(middle), colour);
  }
});

test('markup in a source, its name, values, panels and output stays text', async (t) => {
  const record = {
    output: MARKUP,
    push: [{ name: MARKUP }],
    set: [{ frame: 0, name: MARKUP, value: MARKUP }],
    rows: [{ panel: MARKUP, key: 1, text: MARKUP }],
  };
  const page = await browser.visit(t, handMade([record], { name: MARKUP, text: MARKUP }));
  for (const place of [
    '.listing h2',
    '.line',
    '.output pre',
    '.frame h3',
    '.frame th',
    '.frame td',
    '.panel h2',
    '.entry',
  ])
    await shows(page, place, MARKUP);
  assert.equal(await page.evaluate(() => window.broken), undefined);
});
