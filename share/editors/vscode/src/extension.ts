// All that is known of a language comes from lw itself, so this extension only connects the two.
import * as vscode from 'vscode';
import { debugAdapters, debugConfigurations, runProgram } from './running';
import { restartServer, stopServer } from './server';
import { newProgram } from './templates';

export async function activate(context: vscode.ExtensionContext): Promise<void> {
  context.subscriptions.push(
    vscode.commands.registerCommand('lw.newProgram', () => newProgram(context.extensionUri)),
    vscode.commands.registerCommand('lw.run', runProgram),
    vscode.commands.registerCommand('lw.restart', restartServer),
    vscode.debug.registerDebugAdapterDescriptorFactory('lw', debugAdapters),
    vscode.debug.registerDebugConfigurationProvider('lw', debugConfigurations),
    vscode.workspace.onDidChangeConfiguration(async (change) => {
      if (change.affectsConfiguration('lw')) await restartServer();
    }),
  );
  await restartServer();
}

export const deactivate = stopServer;
