/** The plotted numbers as one table, with a row for each bin, cell or point. */
import { UserError } from '../../../language/errors';
import type { Figure, Pad } from '../../../webview/figure/figure';
import type { Monitor } from '../../compute/monitor';
import { writeAtomically } from '../../formats/byte-sink';
import { spellNumber, spellText } from '../../formats/text/cell-writers';
import { writePieces } from '../../formats/text/write';
import { numbersOf, type Numbers } from './layer-numbers';

function partsOfPad({ layers, x, y }: Pad, padNumber: number | undefined): Numbers[] {
  return layers.flatMap((layer, index) => {
    const isLying = layer.kind === 'bars' && layer.lying;
    const name = layer.name || `layer ${index + 1}`;
    const origin = {
      pad: padNumber === undefined ? undefined : (): number => padNumber,
      series: layers.length > 1 || padNumber !== undefined ? (): string => name : undefined,
    };
    return numbersOf(layer, (isLying ? y : x).categories).map(({ rows, columns }) => ({
      rows,
      columns: { ...origin, ...columns },
    }));
  });
}

function spell(cell: number | string | undefined): string {
  if (cell === undefined) return '';
  return typeof cell === 'string' ? spellText(cell) : spellNumber(cell, 'float64');
}

function* linesOf(parts: readonly Numbers[]): Generator<string> {
  const used = parts.flatMap(({ columns }) => Object.keys(columns).filter((name) => columns[name]));
  const names = [...new Set(used)];
  yield `${names.join(',')}\n`;
  for (const { rows, columns } of parts) {
    const readers = names.map((name) => columns[name]);
    for (let row = 0; row < rows; row++) {
      yield `${readers.map((read) => spell(read?.(row))).join(',')}\n`;
    }
  }
}

export function writePlottedNumbers({ pads }: Figure, file: string, monitor: Monitor): void {
  const parts = pads.flatMap((pad, index) =>
    partsOfPad(pad, pads.length > 1 ? index + 1 : undefined),
  );
  if (parts.length === 0) throw new UserError(`cannot export ${file}: the window plots no numbers`);
  if (pads.some(({ layers }) => layers.some(({ kind }) => kind === 'density'))) {
    monitor.notice(
      `the points are plotted as a density, so ${file} holds their count in each cell`,
    );
  }
  writeAtomically(file, (sink) => writePieces(sink, monitor, linesOf(parts)));
}
