// Starts the playground with the link's program, else the one that was open last, else an example.
import { element } from '../viewer/dom';
import { serveParent } from './embedding';
import { Engine } from './engine';
import { Playground } from './playground';
import { Drafts } from './shelf';
import { readWork, Refusal } from './work';

const isEmbedded = parent !== window;

/** An embedding page keeps its student's text itself, and must not get at the visitor's drafts. */
function storage(): Storage | undefined {
  try {
    return isEmbedded ? undefined : localStorage;
  } catch {
    return undefined; // The visitor has forbidden it.
  }
}

function followLink(playground: Playground): void {
  const fields = new URLSearchParams(location.hash.slice(1));
  if (!fields.has('lang')) return;
  try {
    const work = readWork(fields, playground.languages);
    const step = fields.get('step');
    playground.open(work, location.hash);
    if (step) void playground.step(Number(fields.get('seed')) >>> 0, step);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    playground.say(error.message);
  }
}

async function start(): Promise<void> {
  const engine = new Engine();
  const { languages = [], messages } = await engine.ask({ job: 'languages' });
  const first =
    languages.find(({ name }) => name === document.body.dataset.language) ?? languages[0];
  if (!first) {
    document.body.replaceChildren(
      element('p', { class: 'notice' }, `The playground cannot start: ${messages}`),
    );
    return;
  }
  const drafts = new Drafts(storage(), languages);
  const playground = new Playground(languages, drafts, engine);
  playground.open(drafts.latest ?? playground.menus.firstWorkIn(first), location.hash);
  followLink(playground);
  addEventListener('hashchange', followLink.bind(null, playground));
  if (isEmbedded) serveParent(playground);
}

void start();
