/** The pages that the tab of a data file shows when it has no picture. */
import path from 'node:path';
import type * as vscode from 'vscode';
import type { ItemSummary } from '../../engine/protocol';
import type { ColumnInfo } from '../../objects/column';
import { joinPath } from '../../objects/paths';
import { SHOW_COLUMN, SHOW_ITEM, showColumnCommand, showItemCommand } from '../plots/show-commands';
import { distinctTitle, joinDetails, typeOfColumn } from '../tree/labels';
import { VIEW_COMMANDS, viewCommand, viewsOf } from '../views/view-commands';
import { html, type Markup, type Page } from '../webview-page';
import { proposalsIn, READ_WITH_OPTIONS, type Reading } from './reader-options';

const STYLE_SHEET = 'media/overview.css';
/** The tree lists any number. */
const MOST_ITEMS = 200;

function address({ command, arguments: values }: vscode.Command): string {
  return `command:${command}?${encodeURIComponent(JSON.stringify(values))}`;
}

/** The page is about one file, so its folder need not be spelt out. */
function shortened(message: string, { file }: Reading): string {
  return message.split(file).join(path.basename(file));
}

function button(command: vscode.Command): Markup {
  return html`<a class="button" href="${address(command)}">${command.title}</a>`;
}

/** A button for each setting that the messages propose, and one for any other. */
function optionButtons({ file, known, options }: Reading, messages: readonly string[]): Markup {
  if (Object.keys(known).length === 0) return html``;
  const proposed = proposalsIn(messages.join(' '), known).map(([name, value]) => ({
    title: `Read with -${name} ${value}`,
    arguments: [file, { ...options, [name]: value }],
  }));
  const links = [...proposed, { title: 'Reader options…', arguments: [file] }];
  return html`<p>${links.map((link) => button({ ...link, command: READ_WITH_OPTIONS }))}</p>`;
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
    <p>${viewsOf(item).map((kind) => button(viewCommand(kind, item)))}</p>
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

export function overviewPage(
  reading: Reading,
  items: readonly ItemSummary[],
  notices: readonly string[],
): Page {
  return {
    styleSheet: STYLE_SHEET,
    commands: [SHOW_ITEM, SHOW_COLUMN, READ_WITH_OPTIONS, ...Object.values(VIEW_COMMANDS)],
    body: html`<h1>${path.basename(reading.file)}</h1>
      <p>${hintFor(items)}</p>
      ${notices.map((notice) => html`<p class="notice">${shortened(notice, reading)}</p>`)}
      ${optionButtons(reading, notices)} ${items.slice(0, MOST_ITEMS).map(itemSection)}`,
  };
}

export function openingPage(file: string): Page {
  return {
    styleSheet: STYLE_SHEET,
    body: html`<h1>${path.basename(file)}</h1>
      <p role="status">Opening…</p>`,
  };
}

export function faultPage(reading: Reading, cause: string): Page {
  return {
    styleSheet: STYLE_SHEET,
    commands: [READ_WITH_OPTIONS],
    body: html`<h1>${path.basename(reading.file)}</h1>
      <p role="alert">Tartan cannot open this file: ${shortened(cause, reading)}</p>
      ${optionButtons(reading, [cause])}`,
  };
}
