// The script of site/course.html, an example of a course's page that embeds the playground.

interface Message {
  lw?: number;
  type: string;
  code?: string;
  output?: string;
}

const EXERCISE = {
  lang: 'margs',
  code: '// Print the numbers from 1 to 3.\nOUTPUT 1;\n',
  expected: '1\n2\n3\n',
};

const frame = document.querySelector('iframe');
const answer = document.querySelector('textarea');
const verdict = document.querySelector('output');

function send(message: object): void {
  frame?.contentWindow?.postMessage({ lw: 1, ...message }, '*');
}

addEventListener('message', ({ source, data }: MessageEvent<Message>) => {
  if (source !== frame?.contentWindow || data.lw !== 1 || !answer || !verdict) return;
  if (data.type === 'ready') {
    answer.value = sessionStorage.getItem('answer') ?? EXERCISE.code;
    send({ type: 'load', lang: EXERCISE.lang, code: answer.value });
  } else if (data.type === 'code') {
    answer.value = data.code ?? '';
    sessionStorage.setItem('answer', answer.value);
  } else if (data.type === 'result') {
    verdict.value = data.output === EXERCISE.expected ? 'That is right.' : 'Not yet.';
  }
});

document.querySelector('button')?.addEventListener('click', () => {
  send({ type: 'run' });
});

// Only now, so that "ready" cannot come before this script listens.
frame?.setAttribute('src', 'index.html');

export {};
