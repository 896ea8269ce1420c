import assert from "node:assert/strict";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterEach, beforeEach, test } from "node:test";
import support from "@vscode/debugadapter-testsupport";

const counting = `function add(n) {
  total = total + n;
}
var total = 0, i = 0, limit;
INPUT limit;
while (i < limit) {
  i = i + 1;
  add(i);
}
OUTPUT total;
`;

let client, folder;

beforeEach(async () => {
  folder = mkdtempSync(join(tmpdir(), "lw-dap-"));
  client = new support.DebugClient(join(process.env.LW_BUILD, "bin/lw"), "dap", "lw");
  client.defaultTimeout = 30000;
  await client.start();
});

afterEach(async () => {
  await client.stop();
  rmSync(folder, { recursive: true });
});

function save(name, text) {
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}

async function top() {
  return (await client.stackTraceRequest({ threadId: 1 })).body.stackFrames[0];
}

/** Sends a request that moves the program, and gives "reason line" of the stop. */
async function move(command) {
  const stopped = client.waitForEvent("stopped");
  await client.send(command, { threadId: 1 });
  return `${(await stopped).body.reason} ${(await top()).line}`;
}

async function evaluate(expression) {
  return (await client.evaluateRequest({ expression, frameId: (await top()).id })).body.result;
}

async function scopes() {
  return (await client.scopesRequest({ frameId: (await top()).id })).body.scopes;
}

async function variables({ variablesReference }) {
  return (await client.variablesRequest({ variablesReference })).body.variables;
}

async function stopAt(line, program = save("count.margs", counting)) {
  await client.hitBreakpoint({ program, args: [3] }, { path: program, line });
  await client.setBreakpointsRequest({ source: { path: program }, breakpoints: [] });
  return program;
}

test("a program runs with its inputs, and its output arrives", async () => {
  await Promise.all([
    client.configurationSequence(),
    client.launch({ program: save("count.margs", counting), inputs: ["4"] }),
    client.assertOutput("stdout", "10\n"),
    client.waitForEvent("terminated"),
  ]);
});

test("a program with a mistake is not launched", async () => {
  await assert.rejects(client.launch({ program: save("bad.margs", "OUTPUT x;") }), /bad.margs:1:8/);
});

test("steps go in, out, over and back", async () => {
  await stopAt(8);
  assert.equal(await move("stepIn"), "step 2");
  const frames = (await client.stackTraceRequest({ threadId: 1 })).body.stackFrames;
  assert.deepEqual(frames.map((frame) => `${frame.name} ${frame.line}`), ["add 2", "main 8"]);
  assert.equal(await move("stepOut"), "step 6");
  assert.equal(await move("next"), "step 7");
  assert.equal(await move("stepBack"), "step 6");
  assert.equal(await move("reverseContinue"), "entry 4");
});

test("breakpoints with a condition, in a function and on data", async () => {
  const path = await stopAt(5);
  await client.setBreakpointsRequest({ source: { path }, breakpoints: [{ line: 8, condition: "i == 2" }] });
  assert.equal(await move("continue"), "breakpoint 8");
  assert.equal(await evaluate("i * 10"), "20");
  await client.setFunctionBreakpointsRequest({ breakpoints: [{ name: "add" }] });
  assert.equal(await move("continue"), "function breakpoint 2");
  const { variablesReference } = (await scopes()).find((scope) => scope.name === "Globals");
  const { dataId } = (await client.dataBreakpointInfoRequest({ variablesReference, name: "i" })).body;
  await client.setDataBreakpointsRequest({ breakpoints: [{ dataId }] });
  assert.equal(await move("continue"), "data breakpoint 8");
  assert.equal(await evaluate("i"), "3");
});

test("a variable can be set", async () => {
  await stopAt(10);
  const [locals] = await scopes();
  assert.deepEqual((await variables(locals)).map((v) => `${v.name}=${v.value}`), ["total=6", "i=3", "limit=3"]);
  await client.setVariableRequest({ ...locals, name: "total", value: "total * 7" });
  await assert.rejects(evaluate("totl"), /not declared/);
  await Promise.all([client.assertOutput("stdout", "42\n"), client.continueRequest({ threadId: 1 })]);
});

test("compound values nest, and their parts can be set", async () => {
  await stopAt(2, save("pairs.lisp", "(define p (cons 1 (cons 2 3)))\n(print p)\n"));
  const [pair] = await variables((await scopes())[0]);
  const inner = (await variables(pair))[1];
  assert.deepEqual((await variables(inner)).map((part) => part.value), ["2", "3"]);
  await client.setVariableRequest({ variablesReference: inner.variablesReference, name: "0", value: "9" });
  assert.equal(await evaluate("(car (cdr p))"), "9");
});

test("an endless program can be paused", async () => {
  await stopAt(1, save("endless.margs", "var i = 0;\nwhile (true) i = i + 1;\n"));
  await client.continueRequest({ threadId: 1 });
  assert.equal(await move("pause"), "pause 2");
  assert.deepEqual((await client.threadsRequest()).body.threads, [{ id: 1, name: "main" }]);
});

test("an error stops at its statement", async () => {
  await stopAt(1, save("zero.margs", "var z = 0;\nOUTPUT 1 / z;\n"));
  assert.equal(await move("continue"), "exception 2");
  assert.equal(await evaluate("z"), "0");
});
