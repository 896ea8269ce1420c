// The script of the page that lw-show writes. The trace follows it there, as JSON.
import { element } from './dom';
import { completed, type Trace } from './trace';
import { Viewer } from './viewer';

function start(): void {
  const json = document.getElementById('trace')?.textContent ?? '';
  const { sources, records } = JSON.parse(json) as Trace;
  const trace = { sources, records: completed(records, 'the trace ends here') };
  const viewer = new Viewer(trace, (step) => {
    history.replaceState(null, '', `#step=${step}`);
  });
  const followAddress = () => {
    viewer.open(new URLSearchParams(location.hash.slice(1)).get('step'));
  };
  document.title = `${sources[0]?.name ?? 'A program'}, step by step`;
  document.body.append(element('main', {}, viewer.element));
  addEventListener('hashchange', followAddress);
  followAddress();
}

// The viewer trusts the types of a record's fields, and a stream from elsewhere may have others.
addEventListener('error', () => {
  const apology = 'This trace is damaged, and cannot be shown further.';
  document.body.replaceChildren(element('p', { class: 'words failed', role: 'alert' }, apology));
});
addEventListener('DOMContentLoaded', start);
