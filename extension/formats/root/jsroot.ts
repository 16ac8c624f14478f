/** The parts of JSROOT's objects that we use, under ROOT's own member names. */

export interface Named {
  readonly _typename: string;
  readonly fName: string;
  readonly fTitle: string;
}

export interface Collection<Element> {
  readonly arr: readonly Element[];
}

export interface Key extends Named {
  readonly fClassName: string;
  /** Present if JSROOT has taken quotes out of `fName`. */
  readonly fRealName?: string;
  readonly fCycle: number;
  readonly fSeekKey: number;
  readonly fKeylen: number;
  readonly fNbytes: number;
  readonly fObjlen: number;
}

export interface Leaf extends Named {
  readonly fLen: number;
  readonly fIsUnsigned: boolean;
  readonly fLeafCount: Leaf | null;
}

/** A basket that was still being filled when its tree was written, and is stored inside it. */
export interface OpenBasket {
  readonly fNevBuf: number;
  readonly fKeylen: number;
  readonly fLast: number;
  readonly fEntryOffset?: Int32Array;
  readonly fBufferRef?: { readonly arr: DataView };
}

export interface Branch extends Named {
  readonly fEntries: number;
  readonly fFileName: string;
  readonly fWriteBasket: number;
  readonly fBasketEntry: readonly number[];
  readonly fBasketSeek: readonly number[];
  readonly fBasketBytes: Int32Array;
  readonly fBaskets: Collection<OpenBasket | null>;
  readonly fBranches: Collection<Branch>;
  readonly fLeaves: Collection<Leaf>;
}

export interface BranchElement extends Branch {
  readonly fType: number;
  readonly fID: number;
  readonly fStreamerType: number;
  readonly fClassName: string;
  readonly fClassVersion: number;
  readonly fCheckSum: number;
}

export interface Tree extends Named {
  readonly fEntries: number;
  readonly fBranches: Collection<Branch>;
}

export interface Member extends Named {
  readonly fTypeName: string;
}

export interface StreamerInfos {
  findStreamerInfo(
    className: string,
    version?: number,
    checksum?: number,
  ): { readonly fElements?: Collection<Member> } | null;
}

export interface RootAxis extends Named {
  readonly fNbins: number;
  readonly fXmin: number;
  readonly fXmax: number;
  readonly fXbins: ArrayLike<number>;
  /** `fUniqueID` is the number of the bin, from 1. */
  readonly fLabels?: Collection<{ readonly fUniqueID: number; readonly fString: string }> | null;
}

/** Arrays hold an underflow and an overflow bin along each axis. */
export interface RootHistogram extends Named {
  readonly fXaxis: RootAxis;
  readonly fYaxis: RootAxis;
  readonly fZaxis: RootAxis;
  readonly fEntries: number;
  readonly fArray: ArrayLike<number | bigint>;
  readonly fSumw2: ArrayLike<number>;
}

export interface RootProfile extends RootHistogram {
  readonly fBinEntries: ArrayLike<number>;
  readonly fBinSumw2?: ArrayLike<number>;
  readonly fErrorMode: number;
}

export type RootGraph = Named & { readonly fNpoints: number } & Readonly<Record<string, unknown>>;

export interface TupleField {
  readonly fieldName: string;
  readonly typeName: string;
  readonly parentFieldId: number;
  readonly structRole: number;
  readonly arraySize: bigint | null;
}

export interface TupleColumn {
  readonly coltype: number;
  readonly bitsOnStorage: number;
  readonly fieldId: number;
  readonly firstElementIndex: bigint | null;
  readonly minValue: number | null;
  readonly maxValue: number | null;
}

export interface Locator {
  readonly offset: bigint;
  readonly size: number;
}

export interface TuplePages {
  readonly isSuppressed: boolean;
  readonly pages: readonly { readonly numElements: bigint; readonly locator: Locator }[];
}

export interface TupleDescriptor {
  readonly fieldDescriptors: readonly TupleField[];
  readonly columnDescriptors: readonly TupleColumn[];
  readonly aliasColumns: readonly { readonly physicalColumnId: number; readonly fieldId: number }[];
  readonly clusterGroups: readonly {
    readonly pageListLocator: Locator;
    readonly pageListLength: bigint;
  }[];
  /** These two are of the group whose page list was read last. */
  readonly clusterSummaries: readonly { readonly numEntries: number }[];
  readonly pageLocations: readonly (readonly TuplePages[])[];
  deserializePageList(list: DataView): void;
}
