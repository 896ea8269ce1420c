// A run or a trace, as the records arrive from the worker.
import { decodeMultiStream } from '@msgpack/msgpack';

import { completed, type Trace, type TraceRecord } from '../viewer/trace';
import type { Engine } from './engine';
import type { Answer, Request } from './protocol';
import type { Work } from './work';

const MOST_STEPS = 100_000;
const MOST_MEGABYTES = 100;

type StreamRecord = TraceRecord & { source?: string; text?: string };

async function receive(
  engine: Engine,
  request: Request,
  take: (record: StreamRecord) => void,
): Promise<Answer> {
  const pipe = new TransformStream<Uint8Array, Uint8Array>();
  const writer = pipe.writable.getWriter();
  let size = 0;
  const answer = engine.ask(request, (bytes) => {
    void writer.write(bytes);
    size += bytes.length;
    if (size > MOST_MEGABYTES << 20) engine.stop('the trace has grown too large');
  });
  void answer.then(() => writer.close());
  for await (const record of decodeMultiStream(pipe.readable)) take(record as StreamRecord);
  return answer;
}

export function newSeed(): number {
  return Math.floor(Math.random() * 1e6);
}

/** `take` gets records with `output` or `draw`. */
export function run(engine: Engine, work: Work, take: (record: TraceRecord) => void) {
  return receive(engine, { job: 'run', work, seed: newSeed(), tracedSteps: 0 }, take);
}

/** There is no trace if the program could not start. */
export async function trace(engine: Engine, work: Work, seed: number) {
  const all: StreamRecord[] = [];
  const request = { job: 'run', work, seed, tracedSteps: MOST_STEPS } as const;
  const answer = await receive(engine, request, (record) => all.push(record));
  const sources = all
    .filter(({ source }) => source !== undefined)
    .map(({ source = '', text = '' }, index) => {
      return { name: source, text, styles: answer.styles?.[index] ?? [] };
    });
  const found: Trace = { sources, records: completed(all, answer.messages) };
  return { answer, trace: sources.length ? found : undefined };
}
