/** Copying and resetting. */
import { UserError } from '../../../../language/errors';
import { finite, optional, real } from '../../../../language/parameters';
import { mapBinArrays, replaceBins, replaceContents } from '../../../compute/histograms/contents';
import { scaledBins } from '../../../compute/histograms/scaling';
import type { Store } from '../../../objects/store';
import type { StoredObject } from '../../../objects/stored-object';
import { hsxCommands } from '../../declare';
import { itemById } from '../../parameters';
import { fromListOrder, toListOrder } from '../bin-order';
import { printBins, withHistogram } from '../examples';
import { histogramToChange, histogramToRead } from '../histogram-parameters';
import { bookItem, NEW_ITEM } from '../new-item';

const command = hsxCommands('Copying, resetting and deleting items');

const copyHist = command({
  name: 'hs::copy_hist',
  summary: 'Copies a histogram, with its errors and overflows, or an ntuple; gives the new id.',
  example: withHistogram(1, printBins(1, '[hs::copy_hist $h 2 Backup Demo]')),
  parameters: {
    id: itemById('The original.', { kinds: ['histogram', 'profile', 'table', 'array'] }),
    ...NEW_ITEM,
  },
  run: ({ id: original, ...names }, context) => bookItem(context, names, original.object.clone()),
});

const copyData = command({
  name: 'hs::copy_data',
  summary: 'Copies contents and errors into a histogram with as many bins, in any shape.',
  details:
    'Bins are paired in the order of a block fill, and the overflows are cleared. To scale a histogram together with its errors, copy it to itself.',
  example: withHistogram(1, 'hs::copy_data $h $h 0.5', printBins(1)),
  parameters: {
    id_to: histogramToChange('The target.'),
    id_from: histogramToRead('The source.'),
    scale_factor: optional(finite('Multiplies contents and errors; 1 by default.'), 1),
  },
  run({ id_to: target, id_from: source, scale_factor }) {
    if (target.binCount !== source.binCount) {
      throw new UserError(`the target has ${target.binCount} bins, the source ${source.binCount}`);
    }
    const arrays = scale_factor === 1 ? source : scaledBins(source, () => scale_factor);
    const rearrange = (values: Float64Array): Float64Array =>
      fromListOrder(target.axes, toListOrder(source.axes, values));
    replaceBins(target, mapBinArrays(arrays, rearrange));
  },
});

function resetObject(object: StoredObject, store: Store): void {
  switch (object.kind) {
    case 'histogram':
    case 'profile':
    case 'table':
      object.reset();
      break;
    case 'control':
      object.value = object.defaultValue;
      break;
    case 'indicator':
      object.value = undefined;
      break;
    case 'trigger':
      object.pendingPresses = 0;
      break;
    case 'group':
      for (const member of object.members) {
        const item = store.holding(member.object);
        if (item) resetObject(item.object, store);
      }
  }
  object.changed();
}

const reset = command({
  name: 'hs::reset',
  summary: 'Puts an item back as it was when new.',
  details:
    'A histogram loses its contents, overflows and errors, and an ntuple its rows. A control takes its default, an indicator is unset, and a trigger forgets its presses. A group resets all its members.',
  example: withHistogram(1, 'hs::reset $h', printBins(1)),
  parameters: {
    id: itemById('The item.', {
      kinds: ['histogram', 'profile', 'table', 'control', 'indicator', 'trigger', 'group'],
    }),
  },
  run: ({ id: item }, { store }) => resetObject(item.object, store),
});

const resetConst = command({
  name: 'hs::reset_const',
  summary: 'Gives all bins of a histogram one content, and clears the overflows.',
  example: withHistogram(1, 'hs::reset_const $h 2.5', printBins(1)),
  parameters: { id: histogramToChange('The histogram.'), const: real('The content.') },
  run: ({ id: histogram, const: content }) =>
    replaceContents(histogram, new Float64Array(histogram.binCount).fill(content)),
});

export const copyingCommands = [copyHist, copyData, reset, resetConst];
