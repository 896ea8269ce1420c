// What the tests of the web pages share: Chromium, a server on this machine, and the native build.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import http from 'node:http';
import { createRequire } from 'node:module';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';

export const root = fileURLToPath(new URL('../../..', import.meta.url));
export const build = process.env.LW_BUILD ?? path.join(root, 'build');
export const PHONE = { viewport: { width: 375, height: 700 }, hasTouch: true, isMobile: true };
export const MARKUP = '</script><script>window.broken=1</script><img src=x onerror=broken=1><!--';

const { chromium } = createRequire(path.join(root, 'share/web/'))('playwright-core');

export const languages = fs.readdirSync(path.join(root, 'langs'));

export function examplesOf(lang) {
  const folder = path.join(root, 'langs', lang, 'examples');
  const read = (name) => fs.readFileSync(path.join(folder, name), 'utf8');
  const names = fs.readdirSync(folder);
  return names
    .filter((name) => /\.(?!(in|out|err|svg|png|md)$)[^.]+$/.test(name))
    .map((name) => {
      const input = name.replace(/[^.]+$/, 'in');
      return {
        lang,
        name,
        folder,
        code: read(name),
        input: names.includes(input) ? read(input) : '',
      };
    });
}

export function lw(words, options = {}) {
  return spawnSync(path.join(build, 'bin/lw'), words, { maxBuffer: 1 << 30, ...options });
}

function serve() {
  const types = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css' };
  const server = http.createServer(({ url }, response) => {
    const file = path.join(build, 'web', path.basename(url));
    if (!types[path.extname(file)] || !fs.existsSync(file)) return response.writeHead(404).end();
    response
      .writeHead(200, { 'content-type': types[path.extname(file)] })
      .end(fs.readFileSync(file));
  });
  return new Promise((resolve) => server.listen(0, '127.0.0.1', () => resolve(server)));
}

export class Browser {
  static async start() {
    const browser = new Browser();
    browser.folder = fs.mkdtempSync(path.join(os.tmpdir(), 'lw-web-'));
    browser.server = await serve();
    browser.site = `http://127.0.0.1:${browser.server.address().port}/`;
    browser.chromium = await chromium.launch({
      executablePath: process.env.CHROMIUM ?? '/usr/bin/chromium',
    });
    return browser;
  }

  async stop() {
    await this.chromium.close();
    this.server.close();
    fs.rmSync(this.folder, { recursive: true });
  }

  /** A visitor with no history. The test fails if the page has an error or fetches from elsewhere. */
  async visit(test, address, options = {}) {
    const context = await this.chromium.newContext(options);
    const page = await context.newPage();
    const troubles = [];
    page.on('pageerror', (error) => troubles.push(error.stack));
    page.on('console', (message) => message.type() === 'error' && troubles.push(message.text()));
    page.on('request', (request) => {
      const url = request.url();
      if (!url.startsWith(this.site) && !/^(blob|data|file):/.test(url)) troubles.push(url);
    });
    test.after(async () => {
      await context.close();
      assert.deepEqual(troubles, []);
    });
    await page.goto(address);
    return page;
  }

  link(fields) {
    return `${this.site}index.html#${new URLSearchParams(fields)}`;
  }

  /** The address of the page that lw-show makes of a stream. */
  pageOf(stream) {
    const file = path.join(this.folder, `${fs.readdirSync(this.folder).length}.html`);
    const show = path.join(build, 'bin/lw-show');
    fs.writeFileSync(
      file,
      spawnSync(show, ['--format', 'html'], { input: stream, maxBuffer: 1 << 30 }).stdout,
    );
    return pathToFileURL(file).href;
  }

  traced({ lang, name = 'program', code, input = '' }, ...options) {
    fs.writeFileSync(path.join(this.folder, name), code);
    const words = ['run', '--trace', '-l', lang, ...options, name];
    return this.pageOf(lw(words, { cwd: this.folder, input }).stdout);
  }
}

export function press(page, name, role = 'button') {
  return page.getByRole(role, { name, exact: true }).click();
}

/** Waits until the element's text is, or matches, what is expected. */
export async function shows(page, selector, expected) {
  const fits = (text) => (expected instanceof RegExp ? expected.test(text) : text === expected);
  let text;
  for (const deadline = Date.now() + 30_000; Date.now() < deadline;) {
    text = (await page.locator(selector).allTextContents()).join('|');
    if (fits(text)) return;
    await new Promise((resolve) => setTimeout(resolve, 20));
  }
  assert.fail(`${selector} shows ${JSON.stringify(text)}, not ${expected}`);
}

export async function goToStep(page, step) {
  await page.getByRole('textbox', { name: 'Step' }).fill(String(step));
  await page.keyboard.press('Enter');
}

export async function assertFitsAcross(page) {
  const width = await page.evaluate(() => document.documentElement.scrollWidth);
  assert.equal(width, page.viewportSize().width);
}
