// Says in words what a step does. Its effects are in the record after its own.
import { counted } from './dom';
import { sourceAt, type PlacedSource } from './positions';
import type { Replay } from './replay';
import type { Change, TraceRecord } from './trace';

const MOST_CHANGES = 3;

function excerpt(text: string, width = 40): string {
  const characters = Array.from(
    text
      .slice(0, 4 * width)
      .replace(/\s+/g, ' ')
      .trim(),
  );
  return characters.slice(0, width).join('') + (characters.length > width ? '…' : '');
}

function listed(parts: string[]): string {
  if (parts.length < 2) return parts.join('');
  return `${parts.slice(0, -1).join(', ')} and ${parts.at(-1) ?? ''}`;
}

function bindings(changes: Change[], between: string): string {
  const parts = changes
    .slice(0, MOST_CHANGES)
    .map(({ name, value = '' }) => `${name} ${between} ${excerpt(value)}`);
  if (changes.length > MOST_CHANGES) parts.push(`${String(changes.length - MOST_CHANGES)} more`);
  return listed(parts);
}

function effectsOnFrames(replay: Replay, next: TraceRecord): string[] {
  const kept = replay.frames.length - (next.pop ?? 0);
  const left = next.pop ? replay.frames.at(-1)?.name : undefined;
  const called = next.push?.at(-1)?.name;
  const variables = (next.set ?? []).filter((change) => change.value !== undefined);
  const lasting = variables.filter(({ frame = Infinity }) => frame < kept);
  // A variable that goes on referring to one object is not set, though its text may change.
  const isSameObject = ({ frame = 0, name, ref }: Change) =>
    ref !== undefined && replay.frames[frame]?.slots.get(name)?.ref === ref;
  const assigned = lasting.filter((change) => !isSameObject(change));
  const altered = lasting.filter(isSameObject).slice(0, MOST_CHANGES);
  const given = variables.filter(({ frame }) => frame === kept + (next.push?.length ?? 0) - 1);
  const effects: string[] = [];
  if (left) effects.push(`returns from ${left}`);
  if (assigned.length) effects.push(`sets ${bindings(assigned, 'to')}`);
  if (altered.length) effects.push(`changes ${listed(altered.map(({ name }) => name))}`);
  if (called) effects.push(`calls ${called}${given.length ? ` with ${bindings(given, '=')}` : ''}`);
  return effects;
}

function effectsOnObjects(replay: Replay, next: TraceRecord): string[] {
  const created = new Set(next.new?.map(({ object }) => object));
  const change = next.set?.find(({ object }) => object !== undefined && !created.has(object));
  const type = replay.objects.get(change?.object ?? 0)?.name;
  return type ? [`changes ${/^[aeiou]/i.test(type) ? 'an' : 'a'} ${type}`] : [];
}

function effectsOf(replay: Replay, next: TraceRecord): string[] {
  const isSameThread = next.thread === replay.record.thread;
  const effects = isSameThread ? effectsOnFrames(replay, next) : [];
  if (!effects.length) effects.push(...effectsOnObjects(replay, next));
  if (next.output) effects.push(next.output.trim() ? `prints “${excerpt(next.output)}”` : 'prints');
  const drawn = new Set(next.draw?.map(({ shape }) => shape));
  if (drawn.size)
    effects.push(drawn.size === 1 && drawn.has('turtle') ? 'moves the turtle' : 'draws');
  if (next.outcome === 'error') effects.push('fails');
  if (!isSameThread && !next.outcome)
    effects.push(`hands over to thread ${String(next.thread ?? 1)}`);
  return effects;
}

function actionOf(kind: string, code: string, effects: string[]): string {
  if (kind === 'test') return listed(['tests whether the loop goes on', ...effects]);
  if (kind === 'end') return listed([`ends ${code}`, ...effects]);
  if (kind === 'return') return listed(effects) || 'returns';
  const action = listed(effects) || `runs ${code}`;
  return kind === 'statement' ? action : `${action} (${kind})`;
}

function ending({ outcome, message = '' }: TraceRecord, steps: number, where: string): string {
  if (outcome === 'finished') return `The program has finished, after ${counted(steps, 'step')}.`;
  return `${outcome === 'limit' ? 'Stopped' : 'Error'}${where}: ${message}.`;
}

export function narrate(replay: Replay, sources: PlacedSource[]): string {
  const { record } = replay;
  const source = sourceAt(sources, record.at);
  const [start, end] = record.at ?? [0, 0];
  const line = String(source?.placed.line(start));
  if (record.outcome) return ending(record, replay.lastIndex, source ? ` in line ${line}` : '');
  const code = `“${excerpt(source?.placed.slice(start, end).split('\n', 1)[0] ?? '')}”`;
  const effects = effectsOf(replay, replay.records[replay.index + 1] ?? {});
  const thread = record.thread ? `, in thread ${String(record.thread)},` : '';
  const subject = source ? `Line ${line}` : 'This step';
  return `${subject}${thread} ${actionOf(record.kind ?? 'statement', code, effects)}.`;
}
