// The page's handle on a worker. A job that takes too long, or is stopped, ends the worker, and the
// next job starts another.
import files from 'generated:files';
import wasm from 'generated:wasm';
import script from 'generated:worker';

import type { Answer, Reply, Request, Setup } from './protocol';

const SECONDS_ALLOWED = 20;
const STATUS_LIMIT = 3;

const scriptAddress = URL.createObjectURL(new Blob([script], { type: 'text/javascript' }));

function startWorker(): Worker {
  const worker = new Worker(scriptAddress);
  worker.postMessage({ wasm, files } satisfies Setup);
  return worker;
}

export class Engine {
  private worker = startWorker();
  private settle: ((answer: Answer) => void) | undefined;

  /** Stops the job before, if that is still going. */
  ask(request: Request, takeRecords?: (bytes: Uint8Array) => void): Promise<Answer> {
    this.stop();
    return new Promise((resolve) => {
      const watchdog = setTimeout(() => {
        this.stop(`the time limit of ${String(SECONDS_ALLOWED)} seconds was reached`);
      }, SECONDS_ALLOWED * 1000);
      this.settle = (answer) => {
        clearTimeout(watchdog);
        this.settle = undefined;
        resolve(answer);
      };
      this.worker.onmessage = ({ data }: MessageEvent<Reply>) => {
        if ('records' in data) takeRecords?.(data.records);
        else if ('answer' in data) this.settle?.(data.answer);
        else this.stop(`the browser could not go on: ${data.crash}`);
      };
      this.worker.postMessage(request);
    });
  }

  stop(message = 'the program was stopped'): void {
    if (!this.settle) return;
    this.worker.onmessage = null;
    this.worker.terminate();
    this.worker = startWorker();
    const problems = [{ severity: 'error' as const, message }];
    this.settle({ status: STATUS_LIMIT, messages: message, problems });
  }
}
