// A trace as the viewer takes it. share/doc/trace.md says what the records mean.

/** Byte positions, from the first to the one after the last. */
export type Span = [start: number, end: number];
export type Styled = [start: number, end: number, style: string];

export interface Source {
  name: string;
  text: string;
  styles: Styled[];
}

export interface Change {
  frame?: number;
  object?: number;
  name: string;
  value?: string;
  ref?: number;
}

export interface RowChange {
  panel: string;
  key: number;
  text?: string;
  faded?: boolean;
}

export interface Shape {
  shape: string;
  points: number[];
  colour?: number;
  width?: number;
  size?: number;
  heading?: number;
  angle?: number;
  text?: string;
  shown?: boolean;
}

export interface TraceRecord {
  thread?: number;
  output?: string;
  pop?: number;
  push?: { name?: string; from?: Span }[];
  new?: { object: number; type: string }[];
  set?: Change[];
  rows?: RowChange[];
  draw?: Shape[];
  step?: number;
  kind?: string;
  at?: Span;
  outcome?: string;
  message?: string;
}

export interface Trace {
  sources: Source[];
  records: TraceRecord[];
}

/** The records of the steps and then one with an outcome, even if the trace was cut off. */
export function completed(records: TraceRecord[], whyCutOff: string): TraceRecord[] {
  const known = records.filter((record) => record.step !== undefined || record.outcome);
  return known.at(-1)?.outcome ? known : [...known, { outcome: 'limit', message: whyCutOff }];
}
