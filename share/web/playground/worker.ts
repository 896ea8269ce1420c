// Runs the stages away from the page, which can end this worker at any moment.
import startStages, { type Stages } from 'generated:glue';

import type { Answer, Language, Reply, Request, Setup } from './protocol';
import type { Work } from './work';

const HOME = '/lw';
const LANGUAGES = `${HOME}/lib/lw/langs/`;
/** So many writes of a run are sent at once; later ones are gathered, lest they swamp the page. */
const PROMPT_WRITES = 10_000;
const GATHERING_TIME = 30;

function reply(message: Reply): void {
  postMessage(message);
}

/** What the stages have written to one of their two devices. */
class Outlet {
  private pieces: Int8Array[] = [];

  constructor({ FS }: Stages, path: string, number: number, afterWrite?: () => void) {
    const device = FS.makedev(100, number);
    FS.registerDevice(device, {
      write: (_stream, memory, start, length) => {
        if (length === 0) return 0;
        this.pieces.push(memory.slice(start, start + length));
        afterWrite?.();
        return length;
      },
    });
    FS.mkdev(path, device);
  }

  take(): Uint8Array {
    const bytes = new Uint8Array(this.pieces.reduce((sum, piece) => sum + piece.length, 0));
    let offset = 0;
    for (const piece of this.pieces.splice(0)) {
      bytes.set(piece, offset);
      offset += piece.length;
    }
    return bytes;
  }
}

class Bench {
  private readonly text: Outlet;
  private readonly records: Outlet;
  private edits: Work['files'] = {};
  private writes = 0;
  private sentAt = 0;

  constructor(
    private readonly stages: Stages,
    private readonly files: Setup['files'],
  ) {
    this.text = new Outlet(stages, '/dev/text', 0);
    this.records = new Outlet(stages, '/dev/records', 1, () => {
      const isDue = ++this.writes < PROMPT_WRITES || Date.now() - this.sentAt > GATHERING_TIME;
      if (isDue) this.sendRecords();
    });
    for (const path of Object.keys(files)) this.write(path, files[path]);
    this.call('engine_start', HOME);
  }

  answer(request: Request): Answer {
    if (request.job === 'languages') {
      const languages = JSON.parse(this.call('engine_languages')) as Language[];
      return { status: 0, messages: '', problems: [], languages };
    }
    // The program lies among its language's examples, so that it can import what they do.
    const { language, name, text, files } = request.work;
    const path = `${language}/examples/${name}`;
    this.applyEdits(files);
    this.write(path, text);
    this.stages.FS.chdir(`${LANGUAGES}${language}/examples`);
    this.writes = 0;
    const answer = JSON.parse(this.perform(request).replaceAll(LANGUAGES, '')) as Answer;
    this.write(path, this.files[path]);
    this.sendRecords();
    return { ...answer, text: new TextDecoder().decode(this.text.take()) };
  }

  private perform(request: Exclude<Request, { job: 'languages' }>): string {
    const { language, name, input } = request.work;
    if (request.job === 'check') return this.call('engine_check', language, name);
    if (request.job === 'show')
      return this.call('engine_show', language, name, request.view, request.level ?? '');
    this.stages.FS.writeFile('/input', input);
    return this.call('engine_run', language, name, '/input', request.seed, request.tracedSteps);
  }

  private call(name: string, ...values: (string | number)[]): string {
    const types = values.map((value) => typeof value);
    const isVoid = name === 'engine_start' || name === 'engine_forget_language';
    return this.stages.ccall(name, isVoid ? null : 'string', types, values);
  }

  private write(path: string, text: string | undefined): void {
    const { FS } = this.stages;
    FS.mkdirTree(LANGUAGES + path.slice(0, path.lastIndexOf('/')));
    if (text === undefined) FS.unlink(LANGUAGES + path);
    else FS.writeFile(LANGUAGES + path, text);
  }

  private applyEdits(edits: Work['files']): void {
    const paths = Object.keys({ ...this.edits, ...edits });
    const changed = paths.filter((path) => edits[path] !== this.edits[path]);
    for (const path of changed) this.write(path, edits[path] ?? this.files[path]);
    if (changed.length) this.call('engine_forget_language');
    this.edits = edits;
  }

  sendRecords(): void {
    const records = this.records.take();
    if (records.length) reply({ records });
    this.sentAt = Date.now();
  }
}

/** The stages write here only when they must give up, as for want of memory. */
let lastWords = '';

async function setUp({ wasm, files }: Setup): Promise<Bench> {
  const module = await WebAssembly.compile(wasm);
  const stages = await startStages({
    instantiateWasm(imports, done) {
      void WebAssembly.instantiate(module, imports).then(done);
      return {};
    },
    printErr: (line) => (lastWords = line),
  });
  return new Bench(stages, files);
}

async function serve(starting: Promise<Bench>, request: Request): Promise<void> {
  let bench: Bench | undefined;
  try {
    bench = await starting;
    reply({ answer: bench.answer(request) });
  } catch (error) {
    bench?.sendRecords();
    reply({ crash: lastWords || String(error) });
  }
}

onmessage = ({ data }: MessageEvent<Setup>) => {
  const starting = setUp(data);
  onmessage = ({ data }: MessageEvent<Request>) => void serve(starting, data);
};
