/** The bundled fonts. They have the widths of PostScript's Helvetica, Times and Courier. */

type Family = 'sans' | 'serif' | 'mono';

export type FaceName = `${Family}${'' | '-bold'}${'' | '-italic'}`;

export interface Face {
  readonly name: FaceName;
  /** As the font names itself. */
  readonly family: string;
  /** The family, then others with the same widths, for CSS. */
  readonly stack: string;
  readonly bold: boolean;
  readonly italic: boolean;
  /** The TrueType file, which lies beside the bundles. */
  readonly file: string;
}

const FAMILIES: Readonly<Record<Family, readonly [family: string, standIns: string]>> = {
  sans: ['Arimo', "Arial, 'Liberation Sans', Helvetica, sans-serif"],
  serif: ['Tinos', "'Times New Roman', 'Liberation Serif', Times, serif"],
  mono: ['Cousine', "'Courier New', 'Liberation Mono', Courier, monospace"],
};

export function faceName(family: Family, bold = false, italic = false): FaceName {
  return `${family}${bold ? '-bold' : ''}${italic ? '-italic' : ''}`;
}

export function faceOf(name: FaceName = 'sans'): Face {
  const [family, standIns] = FAMILIES[name.split('-')[0] as Family];
  return {
    name,
    family,
    stack: `${family}, ${standIns}`,
    bold: name.includes('bold'),
    italic: name.includes('italic'),
    file: name === 'sans' ? 'plot-font.ttf' : `plot-font-${name}.ttf`,
  };
}

export const FACES: readonly Face[] = (['sans', 'serif', 'mono'] as const).flatMap((family) =>
  [false, true].flatMap((bold) =>
    [false, true].map((italic) => faceOf(faceName(family, bold, italic))),
  ),
);
