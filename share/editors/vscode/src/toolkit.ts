// How to start lw, as the user's settings say.
import * as path from 'node:path';
import * as vscode from 'vscode';

export interface Toolkit {
  command: string;
  env: Record<string, string>;
}

export function toolkit(): Toolkit {
  const settings = vscode.workspace.getConfiguration('lw');
  const root = vscode.workspace.workspaceFolders?.[0]?.uri.fsPath ?? '.';
  const folders = settings
    .get<string[]>('languageFolders', [])
    .map((folder) => path.resolve(root, folder));
  if (process.env.LW_PATH) folders.push(process.env.LW_PATH);
  return { command: settings.get('command', 'lw'), env: { LW_PATH: folders.join(':') } };
}
