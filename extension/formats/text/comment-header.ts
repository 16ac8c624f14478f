/** Finds the names of the columns in the comments above the rows. */
import { labelsOf, splitLine, type Sample, type SampleLine } from './sample';
import { looksLikeValue } from './words';

export interface Labels {
  readonly names: readonly string[];
  readonly units: readonly string[];
}

/** One comment for each column, as SExtractor and many programs after it write: `3 FLUX Total flux [count]`. */
const NUMBERED = /^\s*(\d+)\s+([A-Za-z_]\S*)/;
const UNIT_AT_END = /\[([^[\]]*)\]\s*$/;
const INTRODUCTION = /^\s*(?:columns?|fields?)\s*[:=]/i;
const SENTENCE_OR_SETTING = /[.:!]\s*$|:\s|=/;
const UNIT =
  /^(?:[[(].*[\])]|-*|%|[kmcnuµμ]?(?:m|s|g|Hz|V|A|K|J|W|T|Jy|pc)|[kMGT]?eV(?:\/c\^?2?)?|deg|rad|mag|arcsec|arcmin|mas|yr|km\/s|m\/s|counts?|adu)$/;
const RULER = /^[\s\-=+|:,;_*]*$/;
/** A header is not looked for further up than this, where a comment could fit by chance. */
const NEAREST_COMMENTS = 3;

export function isRuler(text: string): boolean {
  return RULER.test(text);
}

export function looksLikeUnits(cells: readonly string[]): boolean {
  return cells.filter((cell) => UNIT.test(cell)).length > cells.length / 2;
}

export function bareUnit(cell: string): string {
  return cell.replace(/^[[(](.*)[\])]$/, '$1').replace(/^-+$/, '');
}

function numberedLabels(comments: readonly SampleLine[], width: number): Labels | undefined {
  const described = comments.flatMap(({ text }) => {
    const parts = NUMBERED.exec(text);
    return parts
      ? [{ index: Number(parts[1]) - 1, name: parts[2], unit: UNIT_AT_END.exec(text)?.[1] ?? '' }]
      : [];
  });
  const isInOrder = described.every(
    ({ index }, at) => index > (described[at - 1]?.index ?? -1) && index < width,
  );
  if (described.length < 2 || described[0].index !== 0 || !isInOrder) return undefined;
  const names: string[] = [];
  const units: string[] = [];
  described.forEach(({ index, name, unit }, at) => {
    // A gap in the numbers holds the further elements of a vector.
    for (let column = index; column < (described[at + 1]?.index ?? width); column++) {
      names.push(column === index ? name : `${name}_${column - index}`);
      units.push(unit);
    }
  });
  return { names, units };
}

function cellsOf({ text }: SampleLine, sample: Sample): readonly string[] | undefined {
  const list = text.replace(INTRODUCTION, '');
  if (SENTENCE_OR_SETTING.test(list)) return undefined;
  const own = labelsOf({ text: list, cells: splitLine(list, sample.syntax) }, sample);
  const ways =
    sample.width === 1
      ? [list.trim().split(/\s+/)]
      : [own, list.split(',').map((name) => name.trim())];
  if (list !== text) ways.push(list.trim().split(/\s+/));
  const cells = ways.find(({ length }) => length === sample.width);
  return cells?.some(looksLikeValue) ? undefined : cells?.map((cell) => cell.replace(/,$/, ''));
}

export function labelsInComments(sample: Sample, firstRowLine: number): Labels | undefined {
  const above = sample.comments.filter(({ line, text }) => line < firstRowLine && !isRuler(text));

  const fitting = above.slice(-NEAREST_COMMENTS).map((comment) => cellsOf(comment, sample));
  const [before, last] = [undefined, undefined, ...fitting.filter(Boolean)].slice(-2);
  if (before && last && looksLikeUnits(last)) return { names: before, units: last.map(bareUnit) };
  return last ? { names: last, units: [] } : numberedLabels(above, sample.width);
}
