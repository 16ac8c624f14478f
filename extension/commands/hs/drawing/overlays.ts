/** The overlays that scripts build up, call by call. */
import { readOptions } from '../../../../language/bind-arguments';
import type { ValuesOf } from '../../../../language/command';
import { UserError } from '../../../../language/errors';
import { choice, optional } from '../../../../language/parameters';
import { didYouMean } from '../../../../language/suggest';
import type { Word } from '../../../../language/word';
import type { Display } from '../../../displays/description';
import type { Item } from '../../../objects/store';
import type { CommandContext } from '../../context';
import { requireItemById, requireKind } from '../../parameters';
import type { Addition } from './clauses';
import { OWNER_OPTION, type Member } from './member';
import { ntuplePlot } from './ntuple-plots';
import { OVERLAY_STYLES } from './overlay-styles';
import { ScriptRegistry } from './script-registry';
import { HISTOGRAM_OPTIONS } from './series-options';
import { histogramDisplay } from './show-histogram';
import { AXIS_OPTIONS, LABEL_OPTIONS, type WindowValues } from './window-options';

export const PAD_OPTIONS = {
  ...AXIS_OPTIONS,
  ...LABEL_OPTIONS,
  style: optional(choice('A ready-made look for all members.', Object.keys(OVERLAY_STYLES))),
};

const MEMBER_OPTIONS = { ...HISTOGRAM_OPTIONS, ...OWNER_OPTION };

/** Never changed in place, so that a call which fails half-way leaves no trace. */
export interface Overlay {
  readonly values: WindowValues & Partial<ValuesOf<typeof PAD_OPTIONS>>;
  readonly members: readonly Member[];
}

export const EMPTY_OVERLAY: Overlay = { values: {}, members: [] };

export class Overlays extends ScriptRegistry<Overlay> {}

function isTartan({ display }: Member): boolean {
  return display.kind === 'tartan' || (display.kind === 'projection' && display.axes.length === 2);
}

function memberOf(item: Item, addition: Addition, context: CommandContext): Member {
  const { object } = requireKind(
    item,
    { kinds: ['histogram', 'profile', 'table'] },
    `item ${item.id}`,
  );
  if (object.kind === 'table') {
    return ntuplePlot(requireKind(item, { kinds: ['table'] }), addition, context);
  }
  if (addition.type) throw new UserError(`unexpected "${addition.type.text()}" after a histogram`);
  const values = readOptions(MEMBER_OPTIONS, addition.options, context);
  const display = histogramDisplay(item, values, context);
  return { key: String(item.id), display, isOwned: values.owner, isCopy: false };
}

/** The overlay that a word names; undefined if the word is an id. */
export function overlayNamedBy(source: Word, context: CommandContext): Overlay | undefined {
  if (source.integer() !== undefined) return undefined;
  const overlays = context.state(Overlays);
  const overlay = overlays.get(source.text());
  if (overlay) return overlay;
  const hint = didYouMean(source.text(), overlays.keys());
  throw new UserError(`"${source.text()}" is neither the id of an item nor an overlay${hint}`);
}

function membersOf(source: Word, addition: Addition, context: CommandContext): readonly Member[] {
  const overlay = overlayNamedBy(source, context);
  if (!overlay) return [memberOf(requireItemById(source, context), addition, context)];
  const extra = addition.type ?? addition.options.at(0);
  if (extra) {
    throw new UserError(`unexpected "${extra.text()}" after the overlay "${source.text()}"`);
  }
  return overlay.members;
}

/** Members whose item has been deleted drop out, unless they are copies. */
function liveMembers({ members }: Overlay, { store }: CommandContext): Member[] {
  return members.filter(({ display, isCopy }) => isCopy || store.byId(display.item.id));
}

export function withAddition(
  overlay: Overlay,
  addition: Addition,
  context: CommandContext,
): Overlay {
  const added = addition.operands[0]
    .list()
    .flatMap((source) => membersOf(source, addition, context));
  const all = liveMembers({ ...overlay, members: [...overlay.members, ...added] }, context);
  const members = [...new Map(all.map((member) => [member.key, member])).values()];
  if (members.length > 1 && members.some(isTartan)) {
    throw new UserError('a 2-D histogram cannot share an overlay with other plots');
  }
  return { ...overlay, members };
}

export function displaysOf(overlay: Overlay, context: CommandContext): Display[] {
  const restyle = OVERLAY_STYLES[overlay.values.style ?? 'user'];
  return liveMembers(overlay, context).map(({ display }, position) => ({
    ...display,
    style: { ...display.style, ...restyle(position) },
  }));
}

/** An item that the overlay owned is deleted, or passes to another overlay that shows it. */
export function clearOverlay(name: string, context: CommandContext): void {
  const overlays = context.state(Overlays);
  const owned = overlays.get(name)?.members.filter(({ isOwned }) => isOwned) ?? [];
  overlays.delete(name);
  for (const {
    display: { item },
  } of owned) {
    const shows = (member: Member): boolean => member.display.item === item;
    const heir = [...overlays].find(([, { members }]) => members.some(shows));
    if (!heir) {
      context.store.remove(item);
      continue;
    }
    const members = heir[1].members.map((each) =>
      shows(each) ? { ...each, isOwned: true } : each,
    );
    overlays.set(heir[0], { ...heir[1], members });
  }
}
