/** What is to be fitted, and how. */
import type { Axis } from '../objects/axis';
import type { Mapping } from './mapping';
import type { Coordinates, Model } from './model';

export const METHODS = ['L2', 'ls', 'chisq', 'ml', 'eml'] as const;
export type Method = (typeof METHODS)[number];

/** Contents of a histogram or a profile, the first axis running fastest. */
export interface Bins {
  readonly kind: 'bins';
  readonly axes: readonly Axis[];
  readonly values: Float64Array;
  readonly errors?: Float64Array;
  /** The contents are sums of weights other than 1, so they do not follow Poisson's law. */
  readonly isWeighted?: boolean;
}

/** Measured values at arbitrary places. */
export interface Points {
  readonly kind: 'points';
  readonly coordinates: Coordinates;
  readonly values: Float64Array;
  readonly errors?: Float64Array;
}

/** The sample of an unbinned fit. */
export interface Events {
  readonly kind: 'events';
  readonly coordinates: Coordinates;
}

export type FitData = Bins | Points | Events;

export type Filter = (x: number, y: number, z: number) => boolean;

/** One of the functions whose sum describes a dataset. */
export interface Term {
  readonly model: Model;
  readonly mapping: Mapping;
}

export interface Dataset {
  /** How reports and errors refer to it. */
  readonly name: string;
  readonly data: FitData;
  readonly terms: readonly Term[];
  readonly method: Method;
  /** Multiplies the dataset's part of the cost; 1 by default. */
  readonly weight?: number;
  /** A bin is used when its centre and all its corners pass. */
  readonly filter?: Filter;
  /** For events under `eml`: the cells over which the model is integrated. Events outside are left out. */
  readonly region?: readonly Axis[];
  /** For bins: multiply the model by each bin's size, so that its area counts entries. */
  readonly isDensity?: boolean;
  /** Leave out points whose value is 0. Under `ls`, those without a positive error always are. */
  readonly skipsEmpty?: boolean;
}

export interface FitParameter {
  readonly name: string;
  readonly value: number;
  /** A rough size of its error; it matters mostly when the value is 0. */
  readonly step?: number;
  readonly isFixed?: boolean;
  /** Either may be infinite. */
  readonly bounds?: readonly [number, number];
}

/** `automatic` runs Levenberg-Marquardt, then the variable metric, then the simplex, as needed. */
export type Minimizer = 'automatic' | 'levenberg-marquardt' | 'variable-metric' | 'simplex';

export interface FitSettings {
  readonly minimizer: Minimizer;
  /** The rise of the cost that defines an error. Likelihoods are −2 ln L, so 1 suits every method. */
  readonly errorDefinition: number;
  /** 0 tries other starts only after a failure; 1 also after an improbable χ²; 2 tries more of them. */
  readonly strategy: number;
  /** The fit has converged when EDM < 0.001 × tolerance × errorDefinition. */
  readonly tolerance: number;
  /** The relative accuracy of the models' values. */
  readonly precision: number;
  readonly minos: boolean;
  /** Evaluations of the cost that the search for the minimum may use. */
  readonly maxCalls: number;
  readonly timeoutSeconds: number;
}

export const DEFAULT_SETTINGS: FitSettings = {
  minimizer: 'automatic',
  errorDefinition: 1,
  strategy: 1,
  tolerance: 0.001,
  precision: Number.EPSILON,
  minos: false,
  maxCalls: Infinity,
  timeoutSeconds: Infinity,
};

export interface FitProblem {
  readonly datasets: readonly Dataset[];
  readonly parameters: readonly FitParameter[];
  readonly settings?: Partial<FitSettings>;
}
