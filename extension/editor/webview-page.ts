/** The HTML around every webview, with its content security policy. */
import { randomUUID } from 'node:crypto';
import * as vscode from 'vscode';

/** Markup that is safe to put in a page. Only `html` makes it. */
class Markup {
  constructor(readonly source: string) {}
}

export type { Markup };

type Inserted = string | Markup | readonly Markup[];

function sourceOf(value: Inserted): string {
  if (value instanceof Markup) return value.source;
  if (typeof value !== 'string') return value.map(sourceOf).join('');
  return value.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** A template in which inserted strings stay text. */
export function html(parts: TemplateStringsArray, ...values: readonly Inserted[]): Markup {
  return new Markup(String.raw({ raw: parts }, ...values.map(sourceOf)));
}

/** Files are named by their path in the extension. */
export interface Page {
  readonly styleSheet: string;
  readonly script?: string;
  readonly body?: Markup;
  /** The commands that the page's links may run. */
  readonly commands?: readonly string[];
}

/** The hash of no text: the toolkit probes the browser with an empty style element. */
const EMPTY_STYLE = 'sha256-47DEQpj8HBSa+/TImW+5JCeuQeRkm5NMpJWZG3hSuFU=';
const RESOURCE_FOLDERS = ['dist', 'media'];

export function loadPage(webview: vscode.Webview, extensionUri: vscode.Uri, page: Page): void {
  const located = (file: string): vscode.Uri => vscode.Uri.joinPath(extensionUri, file);
  const address = (file: string): string => webview.asWebviewUri(located(file)).toString();
  const nonce = randomUUID();
  const policy = [
    "default-src 'none'",
    `style-src ${webview.cspSource} '${EMPTY_STYLE}'`,
    `font-src ${webview.cspSource}`,
    `script-src 'nonce-${nonce}'`,
  ].join('; ');
  const script = page.script
    ? html`<script nonce="${nonce}" src="${address(page.script)}"></script>`
    : '';

  webview.options = {
    enableScripts: page.script !== undefined,
    enableForms: false,
    enableCommandUris: page.commands ?? false,
    localResourceRoots: RESOURCE_FOLDERS.map(located),
  };
  webview.html = html`<!doctype html>
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta http-equiv="Content-Security-Policy" content="${policy}" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <link rel="stylesheet" href="${address(page.styleSheet)}" />
      </head>
      <body>
        ${page.body ?? ''}${script}
      </body>
    </html>`.source;
}
