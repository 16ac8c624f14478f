import { fitsFormat } from './fits';
import type { Format } from './format';
import { histoscopeFormat } from './histoscope';
import { ppfFormat } from './ppf';
import { textFormat } from './text';

/** In the order in which they are asked to recognise a file. Text has no signature, so it is last. */
export const FORMATS: readonly Format[] = [fitsFormat, histoscopeFormat, ppfFormat, textFormat];
