import type * as vscode from 'vscode';

/** A part of the extension that lets go of its subscriptions when it is disposed. */
export class Disposable implements vscode.Disposable {
  private readonly owned: vscode.Disposable[] = [];

  dispose(): void {
    for (const each of this.owned.splice(0)) each.dispose();
  }

  protected own<Owned extends vscode.Disposable>(disposable: Owned): Owned {
    this.owned.push(disposable);
    return disposable;
  }
}
