/** The overlays that scripts build up, call by call. */
import { UserError } from '../../../../language/errors';
import { didYouMean } from '../../../../language/suggest';
import type { Word } from '../../../../language/word';
import { overridden, type Display, type PadDescription } from '../../../displays/description';
import { check } from '../../../displays/kinds';
import type { CommandContext } from '../../context';
import { styleOf } from './appearance/looks';
import { OVERLAY_STYLES } from './appearance/overlay-styles';
import { isLoose, LooseItems } from './loose-items';
import { padSettingsOf, requireOrderedLimits, type PadValues } from './pad-options';
import { displayOf, isFlat, type Plot } from './plots';
import { ScriptRegistry } from './script-registry';

interface PlotMember {
  /** Adding a member with the key of an earlier one restyles that one. */
  readonly key: unknown;
  readonly plot: Plot;
  readonly isOwned?: boolean;
}

/** What another command has drawn, such as the curve of a fit. */
interface FinishedMember {
  readonly key: unknown;
  readonly plot?: undefined;
  readonly display: Display;
}

export type Member = PlotMember | FinishedMember;

/** Never changed in place, so that a call which fails half-way leaves no trace. */
export interface Overlay {
  readonly values: PadValues;
  readonly members: readonly Member[];
}

export const EMPTY_OVERLAY: Overlay = { values: {}, members: [] };

export class Overlays extends ScriptRegistry<Overlay> {}

export function memberOf(plot: Plot, isOwned = false): Member {
  const { item, type } = plot;
  const what = [item.id, type, ...(type === undefined ? [] : [...plot.columns, plot.bins])];
  return { key: isLoose(item) ? item : JSON.stringify(what), plot, isOwned };
}

/** The overlay of this name, or an empty one if the name is new. */
export function overlayCalled(name: Word, context: CommandContext): Overlay {
  const existing = context.state(Overlays).get(name.text());
  if (existing) return existing;
  if (name.integer() === undefined && /^[^*?,[\]]+$/.test(name.text())) return EMPTY_OVERLAY;
  throw new UserError(
    `"${name.text()}" cannot name an overlay: a name is no integer, and has none of * ? , [ ]`,
  );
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

export function withValues(overlay: Overlay, change: PadValues | undefined): Overlay {
  return { ...overlay, values: requireOrderedLimits(overridden(overlay.values, change)) };
}

/** Members whose item has been deleted drop out. */
function liveMembers(members: readonly Member[], { store }: CommandContext): Member[] {
  return members.filter(({ plot }) => !plot || isLoose(plot.item) || store.byId(plot.item.id));
}

export function withMembers(
  overlay: Overlay,
  added: readonly Member[],
  context: CommandContext,
): Overlay {
  const all = liveMembers([...overlay.members, ...added], context);
  const members = [...new Map(all.map((member) => [member.key, member])).values()];
  if (members.length > 1 && members.some(({ plot }) => plot && !isFlat(plot))) {
    throw new UserError('a plot with a z axis or a colour scale cannot share an overlay');
  }
  return { ...overlay, members };
}

/** The members as they are shown now, in the look that `-style` gives them. */
export function shownMembers({ values, members }: Overlay, context: CommandContext): Member[] {
  const restyle = OVERLAY_STYLES[values.style ?? 'user'];
  return liveMembers(members, context).map((member, position): Member => {
    const change = restyle(position);
    if (change.line === undefined) return member;
    if (member.plot) {
      const look = { ...member.plot.look, ...change };
      return { ...member, plot: { ...member.plot, look } };
    }
    const { color, line, fill } = styleOf(change);
    const style = { ...member.display.style, color, line, fill };
    return { ...member, display: { ...member.display, style } };
  });
}

export function padOf(
  overlay: Overlay,
  context: CommandContext,
): Pick<PadDescription, 'settings' | 'displays'> {
  const displays = shownMembers(overlay, context).map((member) =>
    member.plot ? check(displayOf(member.plot, context), context) : member.display,
  );
  return { settings: padSettingsOf(overlay.values, context), displays };
}

/** An item that the overlay owned is deleted, or passes to another overlay that shows it. */
export function clearOverlay(name: string, context: CommandContext): void {
  const overlays = context.state(Overlays);
  const { members } = overlays.get(name) ?? EMPTY_OVERLAY;
  overlays.delete(name);
  for (const member of members) {
    if (!member.plot || !(member.isOwned || isLoose(member.plot.item))) continue;
    const { item } = member.plot;
    const shows = ({ plot }: Member): boolean => plot?.item === item;
    const [heirName, heir] = [...overlays].find(([, each]) => each.members.some(shows)) ?? [];
    if (heirName !== undefined && heir) {
      const inherited = heir.members.map((each) =>
        shows(each) ? { ...each, isOwned: true } : each,
      );
      overlays.set(heirName, { ...heir, members: inherited });
    } else if (isLoose(item)) {
      context.state(LooseItems).release(item);
    } else {
      context.store.remove(item);
    }
  }
}
