// The programs that the menu offers: a language's examples, and the visitor's drafts.
//
// The first change to an example or a link makes a draft under a new name. So no choice in a menu,
// and no link, ever overwrites what the visitor wrote.
import files from 'generated:files';

import type { Language } from './protocol';
import { blankWork, readWork, writeWork, type Work } from './work';

const DRAFT = 'lw:draft:';
const LATEST = 'lw:latest';

export function examplesOf(language: Language): Work[] {
  const folder = `${language.name}/examples/`;
  return Object.entries(files).flatMap(([path, text]) => {
    const name = path.slice(folder.length);
    if (!path.startsWith(folder) || /\/|\.in$/.test(name)) return [];
    const input = files[path.replace(/\.[^.]*$/, '.in')] ?? '';
    return [{ ...blankWork(language), name, text, input }];
  });
}

/** The files that define a language, its ancestors' too. */
export function definitionOf({ lineage }: Language): string[] {
  const depth = (path: string) => path.split('/').length;
  const isPartOf = (name: string, path: string) =>
    path.startsWith(`${name}/`) && !path.startsWith(`${name}/examples/`);
  return lineage.flatMap((name) =>
    Object.keys(files)
      .filter((path) => isPartOf(name, path))
      .sort((a, b) => depth(a) - depth(b)),
  );
}

function keyOf({ language, name }: Work): string {
  return `${DRAFT}${language}/${name}`;
}

export class Drafts {
  /** Without `storage`, nothing is kept. */
  constructor(
    private readonly storage: Storage | undefined,
    private readonly languages: Language[],
  ) {}

  of(language: Language): Work[] {
    const keys = Object.keys(this.storage ?? {}).sort();
    const own = keys.filter((key) => key.startsWith(`${DRAFT}${language.name}/`));
    return own.flatMap((key) => this.read(key) ?? []);
  }

  /** What was open last, be it a draft or not. */
  get latest(): Work | undefined {
    return this.read(LATEST);
  }

  has(work: Work): boolean {
    return this.storage?.getItem(keyOf(work)) === writeWork(work).toString();
  }

  /** Throws if the browser has no room. */
  remember(work: Work): void {
    this.storage?.setItem(LATEST, writeWork(work).toString());
  }

  /**
   * Keeps `changed` in the place of `before`, or under a new name if that is not what is kept, as
   * when another window has changed it. A draft with nothing in it is dropped.
   */
  keep(before: Work, changed: Work): Work {
    if (!this.storage) return changed;
    const isEmpty = (work: Work) => !work.text && !Object.keys(work.files).length;
    const isOwn = this.has(before) || (isEmpty(before) && !this.storage.getItem(keyOf(before)));
    const draft = isOwn ? changed : this.renamed(changed);
    if (isEmpty(draft)) this.storage.removeItem(keyOf(draft));
    else this.storage.setItem(keyOf(draft), writeWork(draft).toString());
    this.remember(draft);
    return draft;
  }

  private renamed(work: Work): Work {
    const [, stem = '', extension = ''] = /^(.*?)(?:-\d+)?(\.[^.]*)?$/s.exec(work.name) ?? [];
    for (let number = 1; ; number++) {
      const draft = { ...work, name: `${stem}-${String(number)}${extension}` };
      if (!this.storage?.getItem(keyOf(draft))) return draft;
    }
  }

  /** A draft in a language that is no longer here stays in the storage, unseen. */
  private read(key: string): Work | undefined {
    try {
      return readWork(new URLSearchParams(this.storage?.getItem(key) ?? ''), this.languages);
    } catch {
      return undefined;
    }
  }
}
