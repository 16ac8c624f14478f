/** What the word `add` puts into an overlay: histograms, groups, plots of ntuples, other overlays. */
import { readOptions } from '../../../../language/bind-arguments';
import { UserError } from '../../../../language/errors';
import type { Word } from '../../../../language/word';
import { overridden } from '../../../displays/description';
import type { Group } from '../../../objects/group';
import type { Histogram } from '../../../objects/histogram';
import type { Profile } from '../../../objects/profile';
import type { Item } from '../../../objects/store';
import { nounFor } from '../../../objects/stored-object';
import type { CommandContext } from '../../context';
import { requireItemById, requireKind } from '../../parameters';
import { HISTOGRAM_OPTIONS, type Look } from './appearance/looks';
import type { Addition } from './clauses';
import { OWNER_OPTION, readNtuplePlot } from './ntuple-plots';
import { memberOf, overlayNamedBy, withMembers, type Member, type Overlay } from './overlays';
import { histogramPlot, type HistogramPlot } from './plots';

const BINNED = { kinds: ['histogram', 'profile'] } as const;
const MEMBER_OPTIONS = { ...HISTOGRAM_OPTIONS, ...OWNER_OPTION };

/** The plot of a histogram, or those of the histograms in a group, with the errors that it asks for. */
export function histogramPlots(
  item: Item<Histogram | Profile | Group>,
  look: Look,
  context: CommandContext,
): HistogramPlot[] {
  if (item.object.kind !== 'group') return [histogramPlot(requireKind(item, BINNED), look)];
  const plots = item.object.members.flatMap(({ object, errorBars }) => {
    const member = context.store.holding(object);
    if (!member) return [];
    if (!('axes' in member.object)) {
      context.notice(`"${member.title}" (${nounFor(member.object)}) is left out of the picture`);
      return [];
    }
    const gaussianErrors = errorBars === 'gaussian' && look.errors !== false;
    const own = { errors: errorBars !== 'none', gaussianErrors };
    return [histogramPlot(requireKind(member, BINNED), overridden<Look>(own, look))];
  });
  if (plots.length === 0) throw new UserError(`the group "${item.title}" holds no histogram`);
  return plots;
}

function membersOfItem(item: Item, addition: Addition, context: CommandContext): Member[] {
  if (item.object.kind === 'table') {
    const table = requireKind(item, { kinds: ['table'] });
    const { plot, isOwned } = readNtuplePlot(table, addition, context);
    return [memberOf(plot, isOwned)];
  }
  const source = requireKind(item, { kinds: [...BINNED.kinds, 'group'] }, `item ${item.id}`);
  if (addition.type) throw new UserError(`unexpected "${addition.type.text()}" after a histogram`);
  const { owner, ...look } = readOptions(MEMBER_OPTIONS, addition.options, context);
  return histogramPlots(source, look, context).map((plot) => memberOf(plot, owner));
}

function membersOf(source: Word, addition: Addition, context: CommandContext): readonly Member[] {
  const overlay = overlayNamedBy(source, context);
  if (!overlay) return membersOfItem(requireItemById(source, context), addition, context);
  const extra = addition.type ?? addition.options.at(0);
  if (extra) {
    throw new UserError(`unexpected "${extra.text()}" after the overlay "${source.text()}"`);
  }
  return overlay.members;
}

export function withAddition(
  overlay: Overlay,
  addition: Addition,
  context: CommandContext,
): Overlay {
  const added = addition.operands[0]
    .list()
    .flatMap((source) => membersOf(source, addition, context));
  return withMembers(overlay, added, context);
}
