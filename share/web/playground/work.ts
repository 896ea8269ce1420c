// All that a visitor has written, and its one written form: that of links, which drafts share.
// share/doc/web.md has the format.
import files from 'generated:files';

import type { Language } from './protocol';

const VERSION = 1;
const FILE_PREFIX = 'file:';

export interface Work {
  language: string;
  /** Of the program's file. */
  name: string;
  text: string;
  input: string;
  /** The languages' files that were changed, by their paths. */
  files: Record<string, string>;
}

/** What cannot be opened, in words for the visitor. */
export class Refusal extends Error {}

/** As the editor and the stages would have it, so that all three count positions alike. */
function normalised(text: string): string {
  return text.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n');
}

export function languageNamed(languages: Language[], name: string): Language {
  const language = languages.find((known) => known.name === name);
  if (!language) throw new Refusal(`This playground has no language “${name}”.`);
  return language;
}

export function blankWork({ name, extensions }: Language): Work {
  return { language: name, name: `program${extensions[0] ?? ''}`, text: '', input: '', files: {} };
}

export function writeWork(work: Work): URLSearchParams {
  const fields = new URLSearchParams({ v: String(VERSION), lang: work.language, name: work.name });
  fields.set('code', work.text);
  if (work.input) fields.set('input', work.input);
  for (const [path, text] of Object.entries(work.files)) fields.set(FILE_PREFIX + path, text);
  return fields;
}

export function readWork(fields: URLSearchParams, languages: Language[]): Work {
  if (Number(fields.get('v')) > VERSION)
    throw new Refusal('This link was made by a later version of the playground.');
  const work = blankWork(languageNamed(languages, fields.get('lang') ?? ''));
  const name = fields.get('name') ?? '';
  if (/^(?!\.\.?$|-$)[^/\0]{1,80}$/.test(name)) work.name = name;
  work.text = normalised(fields.get('code') ?? '');
  work.input = normalised(fields.get('input') ?? '');
  for (const [key, text] of fields) {
    if (!key.startsWith(FILE_PREFIX)) continue;
    const path = key.slice(FILE_PREFIX.length);
    if (!Object.hasOwn(files, path)) throw new Refusal(`The languages have no file “${path}”.`);
    work.files[path] = normalised(text);
  }
  return work;
}
