// The connection to `lw lsp`.
import { execFile } from 'node:child_process';
import * as vscode from 'vscode';
import { LanguageClient } from 'vscode-languageclient/node';
import { toolkit } from './toolkit';

let client: LanguageClient | undefined;

function isInstalled(command: string): Promise<boolean> {
  return new Promise((resolve) => {
    execFile(command, ['--version'], (error) => {
      resolve(!error);
    });
  });
}

export async function stopServer(): Promise<void> {
  const stopping = client;
  client = undefined;
  if (stopping?.isRunning()) await stopping.dispose();
}

export async function restartServer(): Promise<void> {
  await stopServer();
  const { command, env } = toolkit();
  if (!(await isInstalled(command))) {
    void vscode.window.showErrorMessage(
      `Cannot start '${command}'. Install lw, or give its path in the setting lw.command.`,
    );
    return;
  }
  client = new LanguageClient(
    'lw',
    'lw',
    { command, args: ['lsp'], options: { env: { ...process.env, ...env } } },
    { documentSelector: [{ language: 'lw', scheme: 'file' }] },
  );
  await client.start();
}
