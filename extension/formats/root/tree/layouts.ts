/** Where in an entry of a branch the values of a column lie. */
import { bytesPerValue } from '../../../objects/value-types';
import type { BranchElement, Leaf, Member } from '../jsroot';
import { elementOfCode, elementOfName, type Element } from './elements';

/** `fixed` bytes, and `perCount` more for each unit of the count that the entry's arrays share. */
export interface Extent {
  readonly fixed: number;
  readonly perCount: number;
}

/** The count is not looked up: it follows from the size of the entry. */
export interface NumberLayout {
  readonly element: Element;
  readonly before: Extent;
  readonly own: Extent;
  /** Absent when text in the entry makes its size unpredictable. */
  readonly whole?: Extent;
}

export interface TextLayout {
  readonly skip: number;
  /** Whether texts follow one another to the end of the entry. */
  readonly isVector: boolean;
}

export type Layout = NumberLayout | TextLayout;

const NOTHING: Extent = { fixed: 0, perCount: 0 };
/** A byte count and a version. */
const OBJECT_HEADER_BYTES = 6;
const VECTOR_HEADER_BYTES = OBJECT_HEADER_BYTES + 4;
const COLLECTION_TYPES = [3, 4];
const COLLECTION_MEMBER_TYPES = [31, 41];
/** What a streamer type adds to the code of its element. */
const FIXED_ARRAY = 20;
const COUNTED_ARRAY = 40;
const FIRST_CLASS_CODE = 60;
const SEQUENCE =
  /^(?:vector|list|deque|(?:unordered_)?(?:multi)?set|ROOT::(?:VecOps::)?RVec)<\s*([\w ]+?)\s*>$/;

export function storedBytes({ type, packing }: Element): number {
  if (!packing) return bytesPerValue(type);
  return packing.scheme === 'range' ? 4 : 3;
}

function plus(first: Extent, second: Extent): Extent {
  return { fixed: first.fixed + second.fixed, perCount: first.perCount + second.perCount };
}

function extentOf(element: Element, length: number, isCounted: boolean): Extent {
  const bytes = storedBytes(element) * Math.max(1, length);
  return isCounted ? { fixed: 0, perCount: bytes } : { fixed: bytes, perCount: 0 };
}

function alone(element: Element, length: number | 'variable', header = 0): NumberLayout {
  const own = length === 'variable' ? extentOf(element, 1, true) : extentOf(element, length, false);
  const before = { fixed: header, perCount: 0 };
  return { element, before, own, whole: plus(before, own) };
}

/** One layout for each leaf of a plain branch; none for a leaf whose place cannot be told. */
export function leafLayouts(leaves: readonly Leaf[]): (Layout | undefined)[] {
  const parts = leaves.map(({ _typename, fIsUnsigned, fTitle, fLen, fLeafCount }) => {
    const unsigned = fIsUnsigned ? elementOfName(`unsigned ${_typename}`) : undefined;
    const element = unsigned ?? elementOfName(_typename, fTitle);
    return element && { element, own: extentOf(element, fLen, Boolean(fLeafCount)) };
  });
  const counters = new Set(leaves.flatMap(({ fLeafCount }) => fLeafCount ?? []));
  const isRegular = counters.size <= 1 && parts.every(Boolean);
  const whole = isRegular
    ? parts.reduce((sum, part) => plus(sum, part?.own ?? NOTHING), NOTHING)
    : undefined;
  let next: Extent | undefined = NOTHING;
  return parts.map((part, index) => {
    const before = next;
    next = before && part && plus(before, part.own);
    if (!before || (!whole && (next ?? before).perCount > 0)) return undefined;
    if (part) return { ...part, before, whole };
    return leaves[index]._typename === 'TLeafC'
      ? { skip: before.fixed, isVector: false }
      : undefined;
  });
}

function classLayout(
  className: string,
  isMember: boolean,
  inCollection: boolean,
): Layout | undefined {
  const name = className.replaceAll('std::', '');
  if (name === 'TString') return { skip: 0, isVector: inCollection };
  if (name === 'string') {
    return { skip: isMember ? OBJECT_HEADER_BYTES : 0, isVector: inCollection };
  }
  const inner = SEQUENCE.exec(name)?.[1];
  if (inner === undefined || inCollection) return undefined;
  if (inner === 'string' || inner === 'TString') {
    return { skip: VECTOR_HEADER_BYTES, isVector: true };
  }
  const element = elementOfName(inner);
  return element && alone(element, 'variable', VECTOR_HEADER_BYTES);
}

export function isCollection({ fType }: BranchElement): boolean {
  return COLLECTION_TYPES.includes(fType);
}

/** For a branch of a split object. `member` is absent if the branch holds a whole object. */
export function memberLayout(branch: BranchElement, member?: Member): Layout | undefined {
  const { fType, fID, fStreamerType: code, fClassName, fLeaves } = branch;
  if (isCollection(branch)) return alone({ type: 'int32' }, 1);
  if (fID < 0) return classLayout(fClassName, false, false);
  const inCollection = COLLECTION_MEMBER_TYPES.includes(fType);
  const length = fLeaves.arr.at(0)?.fLen ?? 1;
  if (code >= FIRST_CLASS_CODE || code <= 0) {
    return member && length <= 1 ? classLayout(member.fTypeName, true, inCollection) : undefined;
  }
  const element = elementOfCode(code % FIXED_ARRAY, member?.fTitle ?? '');
  if (!element) return undefined;
  // One byte tells whether the pointer to a counted array was set.
  if (code > COUNTED_ARRAY) return inCollection ? undefined : alone(element, 'variable', 1);
  return alone(element, inCollection ? 'variable' : length);
}
