/** A handle is a Tcl command that stands for a histogram. */
import type { Command } from '../../../../../language/command';
import { UserError } from '../../../../../language/errors';
import { optional, repeated, text } from '../../../../../language/parameters';
import { didYouMean } from '../../../../../language/suggest';
import type { Result, Word } from '../../../../../language/word';
import { asHistogram } from '../../../../compute/histograms/as-histogram';
import type { Histogram } from '../../../../objects/histogram';
import { folderOfCategory } from '../../../../objects/paths';
import type { Item } from '../../../../objects/store';
import type { CommandContext } from '../../../context';
import { requireKind } from '../../../parameters';
import { addItem } from '../../new-item';
import { removeEmptyFolders, removeItem } from '../../remove-items';
import { UidIndex } from '../../uid-index';

export const TEMPORARY_CATEGORY = 'Hs_calc_tmp';
const TEMPORARY_FOLDER = folderOfCategory(TEMPORARY_CATEGORY);
const HANDLE_NAME = /^(?:(?:::)?hs::)?calc_(\d+)$/;

/** What an operation of a handle acts on. */
export interface Subject {
  readonly item: Item;
  readonly histogram: Histogram;
  readonly handles: Handles;
  readonly session: CommandContext;
}

export type Operation = Command<Subject>;

/** Other spellings that scripts use. */
const ALIASES = new Map([
  ['category', 'categ'],
  ['integral', 'integ'],
  ['delete', 'del'],
  ['derivative', 'deriv'],
  ['transpose', 'trans'],
  ['val', 'value'],
  ['proj', 'project'],
]);

function nameOf(id: number): string {
  return `::hs::calc_${id}`;
}

/** The handles of a session. */
export class Handles {
  private readonly ids = new Set<number>();
  /** No uid is given twice, so that results can be moved to one category without a clash. */
  private lastUid = 0;

  constructor(
    private readonly session: CommandContext,
    private readonly operations: readonly Operation[],
  ) {}

  get count(): number {
    return this.ids.size;
  }

  /** The name of an item's handle, which is made if need be. */
  handleOf({ id }: Item): string {
    const name = nameOf(id);
    this.ids.add(id);
    this.session.tcl.define({
      info: {
        name: name.slice('::'.length),
        language: 'hsx',
        topic: 'Arithmetic on histograms',
        summary: `The hs::calc handle of item ${id}.`,
        example: `${name} sum`,
        parameters: {
          operation: optional(text('What to do; "hs::calc manual" lists the operations.')),
          argument: repeated(text('What the operation needs.')),
        },
      },
      invoke: (words) => (words.length === 0 ? name : this.operate(id, words)),
    });
    return name;
  }

  /** Stores the result of an operation, and gives its handle. */
  keep(result: Histogram): string {
    const uid = Math.max(this.lastUid + 1, this.session.state(UidIndex).nextUid(TEMPORARY_FOLDER));
    this.lastUid = uid;
    return this.handleOf(
      addItem(this.session, { uid, title: '', category: TEMPORARY_FOLDER }, result),
    );
  }

  /** The histogram of the handle that a word names, if it names one. */
  histogramNamed(word: Word): Histogram | undefined {
    const id = Number(HANDLE_NAME.exec(word.text())?.[1]);
    return this.ids.has(id) ? this.subjectOf(id).histogram : undefined;
  }

  /** Removes a handle, and its histogram too if that is still a temporary one. */
  release(id: number): void {
    this.ids.delete(id);
    this.session.tcl.undefine(nameOf(id));
    const item = this.session.store.byId(id);
    if (item?.folder === TEMPORARY_FOLDER) removeItem(this.session, item);
  }

  purge(): void {
    for (const id of this.ids) this.release(id);
    removeEmptyFolders(this.session, { folder: TEMPORARY_FOLDER, withSubfolders: false });
  }

  private subjectOf(id: number): Subject {
    const item = this.session.store.byId(id);
    if (!item) throw new UserError(`the histogram of the handle ${nameOf(id)} has been deleted`);
    const { object } = requireKind(item, { kinds: ['histogram', 'profile'] });
    return { item, histogram: asHistogram(object), handles: this, session: this.session };
  }

  private operate(id: number, [first, ...rest]: readonly Word[]): Result {
    const name = ALIASES.get(first.text()) ?? first.text();
    const namesakes = this.operations.filter((operation) => operation.name === name);
    if (namesakes.length === 0) {
      const names = this.operations.map((operation) => operation.name);
      const hint = didYouMean(name, names) || '; "hs::calc manual" lists them';
      throw new UserError(`a handle has no operation "${name}"${hint}`);
    }
    // `min` and `max` mean one thing alone and another with an operand.
    const operation =
      namesakes.find(({ parameters }) => Object.keys(parameters).length === rest.length) ??
      namesakes[0];
    return operation.invoke(rest, this.subjectOf(id));
  }
}
