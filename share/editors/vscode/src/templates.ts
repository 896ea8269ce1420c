// Starts a new program from one of the templates, which are small programs that run.
import * as path from 'node:path';
import * as vscode from 'vscode';

export async function newProgram(extension: vscode.Uri): Promise<void> {
  const files = vscode.workspace.fs;
  const folder = vscode.Uri.joinPath(extension, 'templates');
  const names = (await files.readDirectory(folder)).map(([name]) => name).sort();
  const name = await vscode.window.showQuickPick(names, { placeHolder: 'In which language?' });
  if (!name) return;

  const workspace = vscode.workspace.workspaceFolders?.[0]?.uri;
  const suffix = path.extname(name);
  const target = await vscode.window.showSaveDialog({
    defaultUri: workspace && vscode.Uri.joinPath(workspace, `program${suffix}`),
    filters: { [path.basename(name, suffix)]: [suffix.slice(1)] },
  });
  if (!target) return;
  await files.writeFile(target, await files.readFile(vscode.Uri.joinPath(folder, name)));
  await vscode.window.showTextDocument(target);
}
