/** The pages that the tab of a data file shows when it has no picture. */
import type * as vscode from 'vscode';
import type { ItemSummary } from '../../engine/protocol';
import type { ColumnInfo } from '../../objects/column';
import { joinPath } from '../../objects/paths';
import { SHOW_COLUMN, SHOW_ITEM, showColumnCommand, showItemCommand } from '../plots/show-commands';
import { distinctTitle, joinDetails, typeOfColumn } from '../tree/labels';
import { html, type Markup, type Page } from '../webview-page';

const STYLE_SHEET = 'media/overview.css';
/** The tree lists any number. */
const MOST_ITEMS = 200;

function address({ command, arguments: values }: vscode.Command): string {
  return `command:${command}?${encodeURIComponent(JSON.stringify(values))}`;
}

function columnEntry(table: ItemSummary, column: ColumnInfo): Markup {
  return html`<li>
    <a href="${address(showColumnCommand(table, column))}" title="${column.name}">
      <span class="name">${column.name}</span>
      <span class="detail">${joinDetails(typeOfColumn(column), column.unit)}</span>
    </a>
  </li>`;
}

function itemSection(item: ItemSummary): Markup {
  const command = showItemCommand(item);
  const heading = command ? html`<a href="${address(command)}">${item.name}</a>` : item.name;
  const details = joinDetails(item.noun, item.size, distinctTitle(item));
  const columns = (item.columns ?? []).map((column) => columnEntry(item, column));
  return html`<section>
    <h2>${heading} <span class="detail">${details}</span></h2>
    <p class="detail">In scripts: <code>${joinPath(item.folder, item.name)}</code></p>
    <ul>
      ${columns}
    </ul>
  </section>`;
}

function hintFor(items: readonly ItemSummary[]): string {
  if (items.length > MOST_ITEMS) {
    return `These are the first ${MOST_ITEMS} of ${items.length} objects. The sidebar has them all.`;
  }
  return items.some((item) => item.columns)
    ? 'Click a column to see its histogram.'
    : 'Click an object to see it.';
}

export function overviewPage(fileName: string, items: readonly ItemSummary[]): Page {
  return {
    styleSheet: STYLE_SHEET,
    commands: [SHOW_ITEM, SHOW_COLUMN],
    body: html`<h1>${fileName}</h1>
      <p>${hintFor(items)}</p>
      ${items.slice(0, MOST_ITEMS).map(itemSection)}`,
  };
}

export function noticePage(fileName: string, notice: string, role: 'status' | 'alert'): Page {
  return {
    styleSheet: STYLE_SHEET,
    body: html`<h1>${fileName}</h1>
      <p role="${role}">${notice}</p>`,
  };
}
