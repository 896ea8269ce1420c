// build.js viewer FILE              the start of the page that lw-show writes
// build.js playground FOLDER WASM   the whole site, given the folder of the compiled engine
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

import esbuild from 'esbuild';

const here = path.dirname(fileURLToPath(import.meta.url));

/**
 * @param {string} entry
 * @param {esbuild.BuildOptions} options
 */
async function bundle(entry, options = {}) {
  const { outputFiles } = await esbuild.build({
    absWorkingDir: here,
    entryPoints: [entry],
    bundle: true,
    minify: true,
    target: 'es2022',
    ...options,
    write: false,
  });
  return outputFiles.map((file) => file.text).join('');
}

/** @param {string} file */
async function buildViewer(file) {
  // Unminified lines keep the generated file's changes small, and let a reader see what it does.
  const script = `\n${await bundle('viewer/page.ts', { minify: false })}`;
  const hash = createHash('sha256').update(script).digest('base64');
  const policy = `default-src 'none'; style-src 'unsafe-inline'; script-src 'sha256-${hash}'`;
  const page = `<!doctype html>
<!-- Generated from share/web/viewer/ by "make viewer". Do not edit. -->
<html lang="en">
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>A program, step by step</title>
<style>${await bundle('viewer/viewer.css')}</style>
<script>${script}</script>
<body>
<noscript>This page needs JavaScript.</noscript>
`;
  fs.writeFileSync(file, page);
}

/**
 * The files that the stages or a visitor read, by their paths from langs/.
 * @param {string} folder
 * @returns {[string, string][]}
 */
function languageFiles(folder = '') {
  const root = path.join(here, '../../langs');
  const entries = fs.readdirSync(path.join(root, folder), { withFileTypes: true });
  return entries.flatMap((entry) => {
    const name = path.posix.join(folder, entry.name);
    if (entry.isDirectory()) return languageFiles(name);
    if (/\/\.|\.(c|h|so|mk|md|out|err|svg|png)$/.test(name)) return [];
    return [[name, fs.readFileSync(path.join(root, name), 'utf8')]];
  });
}

/**
 * Makes modules that exist only in the build; generated.d.ts has their types.
 * @param {Record<string, esbuild.OnLoadResult>} modules
 * @returns {esbuild.Plugin}
 */
function generated(modules) {
  return {
    name: 'generated',
    setup(build) {
      build.onResolve({ filter: /^generated:/ }, ({ path }) => ({ path, namespace: 'generated' }));
      build.onLoad({ filter: /./, namespace: 'generated' }, ({ path }) => modules[path]);
    },
  };
}

/**
 * All goes into one script, since a page that is opened as a file may fetch nothing.
 * @param {string} folder
 * @param {string} wasm
 */
async function buildPlayground(folder, wasm) {
  const glue = generated({
    'generated:glue': { contents: fs.readFileSync(path.join(wasm, 'engine.js')) },
  });
  const worker = await bundle('playground/worker.ts', { plugins: [glue] });
  const parts = generated({
    'generated:worker': { contents: worker, loader: 'text' },
    'generated:wasm': {
      contents: fs.readFileSync(path.join(wasm, 'engine.wasm')),
      loader: 'binary',
    },
    'generated:files': {
      contents: JSON.stringify(Object.fromEntries(languageFiles())),
      loader: 'json',
    },
  });
  fs.rmSync(folder, { recursive: true, force: true });
  fs.cpSync(path.join(here, 'site'), folder, { recursive: true });
  const outputs = {
    'playground.js': await bundle('playground/main.ts', { plugins: [parts] }),
    'playground.css': await bundle('playground/playground.css'),
    'course.js': await bundle('playground/course.ts', { minify: false }),
  };
  for (const [name, text] of Object.entries(outputs))
    fs.writeFileSync(path.join(folder, name), text);
}

const [what, output = '', wasm = ''] = process.argv.slice(2);
await (what === 'viewer' ? buildViewer(output) : buildPlayground(output, wasm));
