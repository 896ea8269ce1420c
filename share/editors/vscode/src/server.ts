// The connection to `lw lsp`.
import * as vscode from 'vscode';
import { LanguageClient } from 'vscode-languageclient/node';
import { toolkit } from './toolkit';

let client: LanguageClient | undefined;

export async function stopServer(): Promise<void> {
  const stopping = client;
  client = undefined;
  if (stopping?.isRunning()) await stopping.dispose();
}

export async function restartServer(): Promise<void> {
  await stopServer();
  const { command, env } = toolkit();
  client = new LanguageClient(
    'lw',
    'lw',
    { command, args: ['lsp'], options: { env: { ...process.env, ...env } } },
    { documentSelector: [{ language: 'lw', scheme: 'file' }] },
  );
  try {
    await client.start();
  } catch {
    void vscode.window.showErrorMessage(
      `Cannot start '${command} lsp'. Install lw, or give its path in the setting lw.command.`,
    );
  }
}
