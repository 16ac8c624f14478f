import type { HeaderLine, ToHeaderPanel } from '../../data/messages';
import { createTextField } from '../controls';
import { counted, element } from './elements';

/** A search narrows a header that is longer. */
const MOST_LINES = 3000;
const HEADINGS = ['Keyword', 'Value', 'Comment'];

/** The text with each match marked. The pattern has one group, so matches are the odd parts. */
function marked(text: string, pattern: RegExp | undefined): (Node | string)[] {
  if (!pattern) return [text];
  return text.split(pattern).map((part, index) => (index % 2 ? element('mark', {}, part) : part));
}

function patternOf(words: readonly string[]): RegExp | undefined {
  const literal = words.map((word) => word.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'));
  return words.length > 0 ? new RegExp(`(${literal.join('|')})`, 'i') : undefined;
}

function rowOf([key, value, comment]: HeaderLine, pattern: RegExp | undefined): HTMLElement {
  const remark = element('td', { className: 'detail' }, ...marked(comment, pattern));
  // Commentary has no value, so it starts where one would.
  if (value === '') remark.colSpan = 2;
  const values = value === '' ? [] : [element('td', {}, ...marked(value, pattern))];
  return element(
    'tr',
    {},
    element('th', { role: 'rowheader' }, ...marked(key, pattern)),
    ...values,
    remark,
  );
}

export class HeaderPanel {
  private readonly count = element('span', { id: 'size', className: 'detail', role: 'status' });
  private readonly fault = element('p', { id: 'fault', className: 'fault', role: 'alert' });
  private readonly rows = element('tbody', {});
  private lines: readonly HeaderLine[] = [];
  private words: readonly string[] = [];

  constructor() {
    const search = createTextField(
      { id: 'search', label: 'Search', tooltip: 'Show the lines that hold all of these words' },
      { onInput: (text) => this.search(text) },
    );
    const headings = element('tr', {}, ...HEADINGS.map((name) => element('th', {}, name)));
    const table = element('table', {}, element('thead', {}, headings), this.rows);
    const scroller = element('div', { id: 'header', role: 'region', ariaLabel: 'Header' }, table);
    scroller.tabIndex = 0;
    document.body.append(
      element('div', { id: 'toolbar' }, search.element, this.count),
      this.fault,
      scroller,
    );
    document.addEventListener('keydown', ({ key, ctrlKey, metaKey }) => {
      if (key === 'f' && (ctrlKey || metaKey)) search.element.focus();
    });
    window.addEventListener(
      'focus',
      () => document.activeElement === document.body && search.element.focus(),
    );
    // A control takes the focus only once it has been drawn.
    requestAnimationFrame(() => document.hasFocus() && search.element.focus());
  }

  receive({ reply }: ToHeaderPanel): void {
    this.lines = 'value' in reply ? reply.value : [];
    this.fault.textContent = 'fault' in reply ? reply.fault : '';
    this.draw();
  }

  private search(text: string): void {
    this.words = text.toLowerCase().match(/\S+/g) ?? [];
    this.draw();
  }

  private draw(): void {
    const { lines, words } = this;
    const found = lines.filter((line) => {
      const text = line.join('\n').toLowerCase();
      return words.every((word) => text.includes(word));
    });
    const pattern = patternOf(words);
    this.rows.replaceChildren(...found.slice(0, MOST_LINES).map((line) => rowOf(line, pattern)));
    const share = pattern ? `${found.length.toLocaleString('en-US')} of ` : '';
    const cut =
      found.length > MOST_LINES ? `; the first ${counted(MOST_LINES, 'line')} are shown` : '';
    this.count.textContent = share + counted(lines.length, 'line') + cut;
  }
}
