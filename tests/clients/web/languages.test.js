// Every language in the playground, against the native build.
import assert from 'node:assert/strict';
import { after, before, test } from 'node:test';

import { Browser, examplesOf, languages, lw, press, shows } from './browser.js';

let browser;
before(async () => (browser = await Browser.start()));
after(() => browser.stop());

function natively(example, ...words) {
  const { lang, name, folder, input } = example;
  return String(lw([...words, '-l', lang, name], { cwd: folder, input }).stdout);
}

for (const lang of languages)
  test(lang, async (t) => {
    const page = await browser.visit(t, `${browser.site}index.html`);
    const choose = ({ name }) => page.getByLabel('Program', { exact: true }).selectOption(name);
    await page.getByRole('combobox', { name: 'Language' }).selectOption(lang);
    const examples = examplesOf(lang);

    for (const example of examples)
      await t.test(`${example.name} prints what the native build does`, async () => {
        await choose(example);
        await press(page, 'Run');
        await page.locator('button:disabled', { hasText: 'Stop' }).waitFor();
        await press(page, 'Output', 'tab');
        await shows(page, '.printed', natively(example, 'run'));
        await shows(page, '[role=tabpanel] .gap', 'The program has finished.');
      });

    await t.test('the tabs show what the native stages do', async () => {
      const [example] = examples;
      await choose(example);
      await page.locator('.cm-content [class^=style-]').first().waitFor();
      const titles = await page.getByRole('tab').allTextContents();
      const levels = titles.slice(titles.indexOf('Tree') + 1, titles.indexOf('PL/0'));
      assert.ok(levels.length > 0);
      for (const [title, ...options] of [
        ['Tokens', '--tokens'],
        ['Tree'],
        ...levels.map((level) => [level, '--to', level.toLowerCase(), '--format', 'source']),
      ]) {
        await press(page, title, 'tab');
        await shows(page, '.stage pre', natively(example, 'show', ...options));
      }
    });

    await t.test('the steps are those of the native trace', async () => {
      const [example] = examples;
      const native = await browser.visit(
        t,
        `${browser.traced(example, '--max-steps', '100000')}#step=9`,
      );
      await press(page, 'Step through');
      await page.locator('.viewer').waitFor();
      for (let step = 1; step < 9; step++) await page.keyboard.press('ArrowRight');
      await shows(page, '.viewer', await native.locator('.viewer').textContent());
    });
  });
