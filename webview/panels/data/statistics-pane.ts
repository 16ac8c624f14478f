import type { ColumnHeading, FromTablePanel, Reply, Statistics } from '../../data/messages';
import { createButton } from '../controls';
import { element } from './elements';

/** The figures of one column. They are computed only when asked for, since that reads all of it. */
export class StatisticsPane {
  private readonly name = element('h2', {});
  private readonly detail = element('p', { className: 'detail' });
  private readonly figures = element('div', { role: 'status' });
  private readonly note = element('p', { className: 'detail' });
  readonly element = element('aside', { id: 'statistics', ariaLabel: 'Statistics of a column' });
  private shown?: { readonly column: number; readonly name: string };

  constructor(
    private readonly send: (message: FromTablePanel) => void,
    onClose: () => void,
  ) {
    const histogram = createButton(
      { id: 'histogram', label: 'Histogram', tooltip: 'Draw the histogram of this column' },
      () => this.shown && send({ type: 'histogram', name: this.shown.name }),
    );
    const close = createButton({ id: 'close', label: 'Close', tooltip: 'Close (Escape)' }, onClose);
    const buttons = element('div', { className: 'buttons' }, histogram.element, close.element);
    this.element.append(this.name, this.detail, this.figures, this.note, buttons);
    this.hide();
  }

  show(column: number, { name, detail }: ColumnHeading): void {
    this.shown = { column, name };
    this.element.hidden = false;
    this.name.textContent = name;
    this.detail.textContent = detail;
    this.note.textContent = '';
    this.figures.replaceChildren(element('p', {}, 'Reading…'));
    this.send({ type: 'statistics', column });
  }

  hide(): void {
    this.shown = undefined;
    this.element.hidden = true;
  }

  outdate(): void {
    this.note.textContent = 'The data have changed since. Choose the column again for new figures.';
  }

  receive(column: number, reply: Reply<Statistics>): void {
    if (column !== this.shown?.column) return;
    if ('fault' in reply) {
      this.figures.replaceChildren(element('p', { className: 'fault' }, reply.fault));
      return;
    }
    const pairs = reply.value.map(([label, value]) =>
      element('div', {}, element('dt', {}, label), element('dd', {}, value)),
    );
    this.figures.replaceChildren(element('dl', {}, ...pairs));
  }
}
