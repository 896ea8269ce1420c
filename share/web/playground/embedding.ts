// The playground inside another page's iframe. share/doc/web.md has the messages.
//
// Only the parent is listened to, and the student's text goes only to the origin that spoke.
import type { Playground } from './playground';
import { readWork, Refusal, type Work } from './work';

const VERSION = 1;

type Message = Partial<Record<string, unknown>>;

function workIn(message: Message, playground: Playground): Work {
  const fields = new URLSearchParams();
  for (const key of ['lang', 'name', 'code', 'input']) {
    const value = message[key] ?? '';
    if (typeof value !== 'string') throw new Refusal(`“${key}” must be a string.`);
    fields.set(key, value);
  }
  return readWork(fields, playground.languages);
}

function obey(playground: Playground, message: Message, origin: string): void {
  // A page that was opened as a file has no origin that could be named.
  const target = origin === 'null' || origin === 'file://' ? '*' : origin;
  const send = (type: string, fields: object) => {
    parent.postMessage({ lw: VERSION, type, ...fields }, target);
  };
  const sendCode = ({ language, name, text, input }: Work) => {
    send('code', { lang: language, name, code: text, input });
  };
  playground.listener = {
    changed: sendCode,
    ran: (status, output, messages) => {
      send('result', { status, output, messages });
    },
  };
  try {
    if (message.lw !== VERSION) throw new Refusal('This playground speaks only version 1.');
    if (message.type === 'load') playground.open(workIn(message, playground));
    else if (message.type === 'get') sendCode(playground.work);
    else if (message.type === 'run') void playground.run();
    else throw new Refusal('The type of a message is “load”, “get” or “run”.');
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    send('error', { message: error.message });
  }
}

export function serveParent(playground: Playground): void {
  addEventListener('message', ({ source, data, origin }: MessageEvent<Message | null>) => {
    if (source === parent && data?.lw !== undefined) obey(playground, data, origin);
  });
  const languages = playground.languages.map(({ name }) => name);
  parent.postMessage({ lw: VERSION, type: 'ready', languages }, '*');
}
