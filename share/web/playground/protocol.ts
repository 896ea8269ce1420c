// What the page and its workers say to each other. engine/engine.h is the other side of the worker.
import type { Span, Styled } from '../viewer/trace';
import type { Work } from './work';

export interface Language {
  name: string;
  title: string;
  extensions: string[];
  levels: string[];
  /** Its own name, and those of the languages that it extends. */
  lineage: string[];
}

export interface Problem {
  severity: 'error' | 'warning' | 'note' | 'hint';
  message: string;
  file?: string;
  /** Within that file. */
  at?: Span;
}

export interface Answer {
  /** As the commands' exit status. */
  status: number;
  /** As on a terminal. */
  messages: string;
  problems: Problem[];
  /** For each of the program's files. */
  styles?: Styled[][];
  levels?: string[];
  /** What a view wrote. */
  text?: string;
  languages?: Language[];
}

export interface View {
  view: 'tokens' | 'tree' | 'picture' | 'level' | 'pl0';
  level?: string;
}

export type Request =
  | { job: 'languages' }
  | { job: 'check'; work: Work }
  | ({ job: 'show'; work: Work } & View)
  | { job: 'run'; work: Work; seed: number; tracedSteps: number };

export interface Setup {
  wasm: Uint8Array;
  files: Record<string, string>;
}

/** Any number of pieces of a stream of records, and then an answer or a crash. */
export type Reply = { records: Uint8Array } | { answer: Answer } | { crash: string };
