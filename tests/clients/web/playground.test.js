// The playground as a visitor uses it.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { after, before, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';

import {
  assertFitsAcross,
  Browser,
  build,
  goToStep,
  MARKUP,
  PHONE,
  press,
  root,
  shows,
} from './browser.js';

let browser;
before(async () => (browser = await Browser.start()));
after(() => browser.stop());

const open = (t, code, fields = {}, options = {}) =>
  browser.visit(t, browser.link({ lang: 'margs', code, ...fields }), options);
const SOURCE = '.source .cm-line';

async function write(page, text, editor = 'Program text') {
  await page.getByRole('textbox', { name: editor }).click();
  await page.keyboard.press('Control+a');
  await page.keyboard.insertText(text);
}

async function sharedLink(page) {
  await press(page, 'Share');
  return page.getByRole('textbox', { name: 'Link' }).inputValue();
}

test('the whole site is under 1 MB compressed', () => {
  const site = path.join(build, 'web');
  const sizes = fs
    .readdirSync(site)
    .map((name) => gzipSync(fs.readFileSync(path.join(site, name))).length);
  assert.ok(sizes.reduce((a, b) => a + b) < 1e6, String(sizes));
});

test('it runs from a file, with input, by the keyboard', async (t) => {
  const page = await browser.visit(
    t,
    `${pathToFileURL(path.join(build, 'web/index.html'))}#lang=margs`,
  );
  await write(page, 'var n; INPUT n; OUTPUT n * n;');
  for (const key of ['Escape', 'Tab']) await page.keyboard.press(key);
  await page.keyboard.type('100000000000');
  await page.keyboard.press('Control+Enter');
  await shows(page, '.printed', '10000000000000000000000\n');
  for (const key of ['Tab', 'ArrowRight', 'ArrowRight']) await page.keyboard.press(key);
  await shows(page, '[aria-selected=true]:focus', 'Tokens');
});

test('colours and errors follow the text', async (t) => {
  const page = await open(t, '');
  await write(page, '/* é😀 */ var size = 12; OUTPUT sise;');
  await shows(page, '.cm-content .style-number', '12');
  await shows(page, '.cm-lintRange-error', 'sise');
  await shows(page, '.problem', /sise/);
  await press(page, 'Step through');
  await shows(page, '.messages', /^program.*\.margs:1:32: error:/);
  await write(page, 'OUTPUT 1;');
  await shows(page, '.cm-lintRange-error, .problem', '');
});

test('an endless loop leaves the page alive, and Stop keeps its output', async (t) => {
  const page = await open(t, 'OUTPUT 7; while (1 > 0) { }');
  await press(page, 'Run');
  await shows(page, '.printed', '7\n');
  await write(page, 'OUTPUT 8;');
  await shows(page, '.cm-content .style-number', '8');
  await press(page, 'Stop');
  await shows(page, '.printed, .messages', '7\n|the program was stopped');
  await press(page, 'Run');
  await shows(page, '.printed', '8\n');
});

test('time is limited', async (t) => {
  const page = await open(t, 'OUTPUT 7; while (1 > 0) { }');
  await page.clock.install();
  await press(page, 'Run');
  await page.clock.fastForward(21_000);
  await shows(page, '.messages', 'the time limit of 20 seconds was reached');
});

for (const [what, code, message, lang = 'margs'] of [
  ['output', 'while (1 > 0) { OUTPUT 1234567890; }', /the limit of 1 MB of output/],
  ['drawing', 'repeat 1000000 [forward 1 right 1]', /the limit of 100000 shapes/, 'logo'],
  ['recursion', 'function f(n) { f(n); OUTPUT n; } f(1);', /error: .*(deep|memory)/],
  ['memory', '(define (grow x) (grow (list x x x x x x x x)))\n(grow 1)', /memory|deep/, 'lisp'],
])
  test(`${what} is limited`, async (t) => {
    const page = await open(t, code, { lang });
    await press(page, 'Run');
    await shows(page, '.messages', message);
  });

test('an endless loop can be stepped through up to the limit', async (t) => {
  const page = await open(t, 'while (1 > 0) { }', { step: 'end' });
  await shows(page, '.words', /the limit of 100000 steps/);
});

test('deep nesting does not exhaust the stack', async (t) => {
  const page = await open(t, `OUTPUT ${'(1+'.repeat(20000)}1${')'.repeat(20000)};`);
  await press(page, 'Run');
  await shows(page, '.printed', '20001\n');
});

test('the tabs show the PL/0 translation and the picture of the tree', async (t) => {
  const page = await open(t, 'OUTPUT 6 * 7;');
  await press(page, 'PL/0', 'tab');
  await shows(page, '.stage pre', /6 \* 7[^]*\.\n$/);
  await press(page, 'Tree', 'tab');
  await page.waitForFunction(() => document.querySelector('.tree-picture img')?.naturalWidth > 100);
});

test('the text survives a reload, other examples and links', async (t) => {
  const page = await browser.visit(t, `${browser.site}index.html`);
  const menu = page.getByLabel('Program', { exact: true });
  await page.getByRole('combobox', { name: 'Language' }).selectOption('margs');
  await menu.selectOption('hanoi.margs');
  await write(page, 'OUTPUT 1;');
  await page.reload();
  await shows(page, SOURCE, 'OUTPUT 1;');
  await menu.selectOption('hanoi.margs');
  await write(page, 'OUTPUT 2;');
  await page.goto(browser.link({ lang: 'margs', name: 'hanoi-1.margs', code: 'OUTPUT 0;' }));
  await shows(page, SOURCE, 'OUTPUT 0;');
  await write(page, 'OUTPUT 3;');
  for (const number of [1, 2, 3]) {
    await menu.selectOption(`hanoi-${number}.margs`);
    await shows(page, SOURCE, `OUTPUT ${number};`);
  }
});

test('a link carries language, program, input and step', async (t) => {
  const page = await open(t, 'var a;\nINPUT a;\nOUTPUT a + 1;\n', { input: '41' });
  await press(page, 'Step through');
  await page.click('[data-line="3"]');
  const other = await browser.visit(t, await sharedLink(page));
  await shows(other, '.words', 'Line 3 prints “42”.');
  await goToStep(other, 'end');
  await other.waitForURL(/step=end$/);
  await press(other, 'Back to editing');
  await shows(other, SOURCE, 'var a;|INPUT a;|OUTPUT a + 1;|');
});

test('a link that is followed while stepping is the one that a reload opens', async (t) => {
  const page = await open(t, 'OUTPUT 1;', { step: 1 });
  await page.waitForURL(/seed=/);
  await page.goto(browser.link({ lang: 'margs', code: 'OUTPUT 2;' }));
  await shows(page, SOURCE, 'OUTPUT 2;');
  await page.reload();
  await shows(page, SOURCE, 'OUTPUT 2;');
});

test('a changed grammar runs, travels in a link, and can be restored', async (t) => {
  const read = (name) => fs.readFileSync(path.join(root, 'langs/margs', name), 'utf8');
  const page = await open(t, 'SAY 5;');
  await press(page, 'Language', 'tab');
  const menu = page.getByLabel('File of the language');
  await menu.selectOption('margs/grammar');
  await write(page, read('grammar').replaceAll('OUTPUT', 'SAY'), 'Language file');
  await shows(page, '.problem', /^margs\/grammar: .*SAY/);
  await shows(page, '.definition .cm-lintRange-error', /SAY/);
  await menu.selectOption('margs/lexicon');
  await write(page, read('lexicon').replaceAll('OUTPUT', 'SAY'), 'Language file');
  await shows(page, '.source .style-keyword', 'SAY');
  const other = await browser.visit(t, await sharedLink(page));
  await press(other, 'Run');
  await shows(other, '.printed', '5\n');
  await press(page, 'Restore');
  await shows(page, '.problem', /^margs\/grammar: /);
});

test('markup in a link stays text', async (t) => {
  const name = '<img src=x onerror=broken=1>';
  const page = await open(t, `(print "${MARKUP}")`, { lang: 'lisp', name, input: MARKUP });
  await press(page, 'Run');
  await shows(page, '.printed', `${MARKUP}\n`);
  await press(page, 'Step through');
  await shows(page, '.listing h2', name);
  assert.equal(await page.evaluate(() => window.broken), undefined);
});

test('a link that cannot be followed says why', async (t) => {
  const page = await open(t, '', { lang: MARKUP });
  await shows(page, '.notice', `This playground has no language “${MARKUP}”.`);
  await page.goto(browser.link({ v: 2, lang: 'margs' }));
  await shows(page, '.notice', /later version/);
  await page.goto(browser.link({ lang: 'margs', 'file:margs/none': '' }));
  await shows(page, '.notice', /no file “margs\/none”/);
});

test('it fits a phone, and follows a dark theme', async (t) => {
  const page = await open(t, 'OUTPUT 1;', {}, { ...PHONE, colorScheme: 'dark' });
  await press(page, 'Run');
  await shows(page, '.printed', '1\n');
  await assertFitsAcross(page);
  await press(page, 'Step through');
  await shows(page, '.words', 'Line 1 prints “1”.');
  await assertFitsAcross(page);
  assert.equal(
    await page.evaluate(() => getComputedStyle(document.body).backgroundColor),
    'rgb(20, 24, 30)',
  );
});

for (const where of ['a server', 'a file'])
  test(`a course's page on ${where} fills the playground, and gets the code back`, async (t) => {
    const address =
      where === 'a file'
        ? pathToFileURL(path.join(build, 'web/course.html')).href
        : `${browser.site}course.html`;
    const page = await browser.visit(t, address);
    const frame = page.frameLocator('iframe');
    await shows(frame, SOURCE, '// Print the numbers from 1 to 3.|OUTPUT 1;|');
    await press(page, 'Check my answer');
    await shows(page, 'output', 'Not yet.');
    const answer = 'OUTPUT 1; OUTPUT 2; OUTPUT 3;';
    await frame.getByRole('textbox', { name: 'Program text' }).fill(answer);
    await page.waitForFunction((code) => document.querySelector('textarea').value === code, answer);
    await page.reload();
    await shows(frame, SOURCE, answer);
    await press(page, 'Check my answer');
    await shows(page, 'output', 'That is right.');
  });

test('an embedded playground answers get, and refuses what it cannot load', async (t) => {
  const page = await browser.visit(t, `${browser.site}course.html`);
  await shows(page.frameLocator('iframe'), SOURCE, /OUTPUT 1/);
  const ask = (message) =>
    new Promise((resolve) => {
      addEventListener('message', ({ data }) => resolve(data), { once: true });
      frames[0].postMessage({ lw: 1, ...message }, '*');
    });
  assert.deepEqual(await page.evaluate(ask, { type: 'load', lang: 'margs', code: 5 }), {
    lw: 1,
    type: 'error',
    message: '“code” must be a string.',
  });
  assert.match((await page.evaluate(ask, { type: 'get' })).code, /OUTPUT 1;\n$/);
});
