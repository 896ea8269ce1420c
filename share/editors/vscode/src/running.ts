// Runs the open program in a terminal, or under `lw dap`.
import * as vscode from 'vscode';
import { toolkit } from './toolkit';

// A task, so that no shell reads the file's name, and the output stays when the program ends.
export async function runProgram(): Promise<void> {
  const document = vscode.window.activeTextEditor?.document;
  if (!document || !(await document.save())) return;
  const { command, env } = toolkit();
  const execution = new vscode.ProcessExecution(command, ['run', '--', document.fileName], { env });
  const task = new vscode.Task({ type: 'process' }, vscode.TaskScope.Workspace, 'run', 'lw');
  task.execution = execution;
  task.presentationOptions = { focus: true, clear: true }; // The program may ask for input.
  await vscode.tasks.executeTask(task);
}

export const debugAdapters: vscode.DebugAdapterDescriptorFactory = {
  createDebugAdapterDescriptor() {
    const { command, env } = toolkit();
    return new vscode.DebugAdapterExecutable(command, ['dap'], { env });
  },
};

// F5 works without a launch.json: it asks for the input, and debugs the open file.
export const debugConfigurations: vscode.DebugConfigurationProvider = {
  async resolveDebugConfiguration(_folder, configuration) {
    if (configuration.type) return configuration;
    const values = await vscode.window.showInputBox({
      prompt: "The program's input values, separated by blanks",
    });
    if (values === undefined) return undefined;
    return {
      ...configuration,
      type: 'lw',
      request: 'launch',
      name: 'Debug this program',
      program: '${file}',
      args: values.split(/\s+/).filter((value) => value),
    };
  },
};
