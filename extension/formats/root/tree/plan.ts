/** Turns a TTree into plain data that says where each column is and how it is laid out. */
import type { Branch, BranchElement, OpenBasket, StreamerInfos, Tree } from '../jsroot';
import { asBuffer } from '../unzip';
import { isCollection, leafLayouts, memberLayout, type Layout } from './layouts';

/** What every TObject carries for ROOT's own use. */
const BOOKKEEPING = /(^|\.)(fBits|fUniqueID)$/;

export interface BasketData {
  readonly bytes: Uint8Array;
  /** Where each entry starts. Absent if all have the same size. */
  readonly starts?: Int32Array;
}

export interface BranchPlan {
  readonly columns: readonly { readonly name: string; readonly layout: Layout }[];
  /** The first entry of each basket, and the end of the last. */
  readonly edges: readonly number[];
  readonly offsets: Float64Array;
  readonly lengths: Int32Array;
  /** Follows the baskets that have a place of their own in the file. */
  readonly openBasket?: BasketData;
}

export interface TreePlan {
  readonly branches: readonly BranchPlan[];
  readonly skipped: readonly string[];
}

function dataOf({ fBufferRef, fEntryOffset, fKeylen, fNevBuf }: OpenBasket): BasketData {
  return {
    bytes: fBufferRef ? Uint8Array.from(asBuffer(fBufferRef.arr)) : new Uint8Array(0),
    starts: fEntryOffset?.slice(0, fNevBuf).map((start) => start - fKeylen),
  };
}

/** Nothing, if the baskets are in another file or do not cover the tree's entries. */
function basketsOf(branch: Branch, rows: number): Omit<BranchPlan, 'columns'> | undefined {
  const count = branch.fWriteBasket;
  const open = branch.fBaskets.arr.at(count);
  const edges = [...branch.fBasketEntry.slice(0, count + 1)];
  if (edges.length === count) edges.push(branch.fEntries);
  const hasOpen = open && edges[count] < rows;
  if (hasOpen) edges.push(edges[count] + open.fNevBuf);
  const isOrdered = edges.every((edge, index) =>
    index === 0 ? edge === 0 : edge >= edges[index - 1],
  );
  if (branch.fFileName || !isOrdered || edges.at(-1) !== rows) return undefined;
  return {
    edges,
    offsets: Float64Array.from(branch.fBasketSeek.slice(0, count), Number),
    lengths: branch.fBasketBytes.slice(0, count),
    openBasket: hasOpen ? dataOf(open) : undefined,
  };
}

function columnsOf(
  branch: Branch,
  name: string,
  infos: StreamerInfos,
): { name: string; layout?: Layout }[] {
  if (branch._typename === 'TBranch') {
    const leaves = branch.fLeaves.arr;
    return leafLayouts(leaves).map((layout, index) => ({
      name: leaves.length === 1 ? name : `${name}.${leaves[index].fName}`,
      layout,
    }));
  }
  const isSplit = branch.fBranches.arr.length > 0;
  if (branch._typename !== 'TBranchElement') return isSplit ? [] : [{ name }];
  const element = branch as BranchElement;
  if ((isSplit && !isCollection(element)) || BOOKKEEPING.test(name)) return [];
  const { fClassName, fClassVersion, fCheckSum, fID } = element;
  const member = infos.findStreamerInfo(fClassName, fClassVersion, fCheckSum)?.fElements?.arr[fID];
  return [{ name, layout: memberLayout(element, member) }];
}

export function planTree(tree: Tree, infos: StreamerInfos): TreePlan {
  const branches: BranchPlan[] = [];
  const skipped: string[] = [];
  const visited = new Set<Branch>();
  function visit(branch: Branch, prefix: string): void {
    if (visited.has(branch)) throw new Error(`the branch ${branch.fName} contains itself`);
    visited.add(branch);
    const path = prefix + branch.fName;
    const found = columnsOf(branch, path, infos);
    const baskets = found.length > 0 ? basketsOf(branch, tree.fEntries) : undefined;
    const columns = found.flatMap(({ name, layout }) => (layout ? [{ name, layout }] : []));
    if (baskets) branches.push({ ...baskets, columns });
    skipped.push(...found.filter(({ layout }) => !layout || !baskets).map(({ name }) => name));
    for (const child of branch.fBranches.arr) visit(child, `${path}.`);
  }
  for (const branch of tree.fBranches.arr) visit(branch, '');
  return { branches, skipped };
}
