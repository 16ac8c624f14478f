/** The keys for a window and its axes, read and written side by side. */
import { finite } from '../../../../../language/parameters';
import type { FontStyle } from '../../../../../webview/figure/styles';
import { USUAL_VIEW } from '../../../../../webview/scene/solid/camera';
import { colorScale } from '../appearance/color-scales';
import { font, fontOf, postScriptNameOf, xNameOf } from '../appearance/fonts';
import { geometry, MARGIN, sidesOf, type PadValues, type WindowValues } from '../pad-options';
import type { Block, Entry } from './syntax';

const NUMBER = finite('');

/** An X11 name may leave the size open, which the PostScript font then gives. */
export function readFont(block: Block): FontStyle | undefined {
  const size = block.get('PSFontSize', NUMBER);
  const onScreen = block.get('Font', font(''));
  if (onScreen) return { ...onScreen, size: onScreen.size ?? size };
  const name = block.text('PSFont');
  return name === undefined ? undefined : fontOf(name, size);
}

export function readMargins(block: Block): Partial<Record<'ipadx' | 'ipady', number[]>> {
  const pair = (...sides: ('Left' | 'Right' | 'Top' | 'Bottom')[]): number[] | undefined => {
    const margins = sides.map((side) => block.get(`AddTo${side}Margin`, MARGIN));
    return margins.some(Boolean) ? margins.map((margin) => margin ?? 0) : undefined;
  };
  return { ipadx: pair('Left', 'Right'), ipady: pair('Top', 'Bottom') };
}

function readView(block: Block): PadValues['view'] {
  const azimuth = block.get('Fi', NUMBER) ?? block.get('Gamma', NUMBER);
  const elevation = block.get('Psi', NUMBER) ?? block.get('Alpha', NUMBER);
  if (azimuth === undefined && elevation === undefined) return undefined;
  return {
    azimuth: azimuth ?? USUAL_VIEW.azimuth,
    elevation: Math.min(90, Math.max(-90, elevation ?? USUAL_VIEW.elevation)),
  };
}

export function readWindowValues(block: Block): WindowValues {
  return {
    title: block.text('WindowTitle'),
    window: block.text('WindowName'),
    geometry: block.get('WindowGeometry', geometry),
  };
}

export function readPadValues(block: Block): PadValues {
  const scale = (key: 'LogX' | 'LogY' | 'LogZ'): 'log' | undefined =>
    block.has(key) ? 'log' : undefined;
  const zLimit = (end: 'Min' | 'Max'): number | undefined => {
    if (block.has('DynamicColor')) return undefined;
    return block.get(`Z${end}Limit`, NUMBER) ?? block.get(`Normalization${end}`, NUMBER);
  };
  return {
    ...readWindowValues(block),
    ...readMargins(block),
    font: readFont(block),
    xmin: block.get('XMinLimit', NUMBER),
    xmax: block.get('XMaxLimit', NUMBER),
    ymin: block.get('YMinLimit', NUMBER),
    ymax: block.get('YMaxLimit', NUMBER),
    zmin: zLimit('Min'),
    zmax: zLimit('Max'),
    xscale: scale('LogX'),
    yscale: scale('LogY'),
    zscale: scale('LogZ'),
    xlabel: block.text('XLabel'),
    ylabel: block.text('YLabel'),
    colorscale: block.get('ColorScaleName', colorScale('')),
    legend: block.has('HideLegend') ? false : undefined,
    view: readView(block),
    hidesWalls: block.has('HideBackplanes') || undefined,
  };
}

export function windowEntries({ title, window, geometry: size }: WindowValues): Entry[] {
  return [
    ['WindowTitle', title],
    ['WindowName', window || undefined],
    ['WindowGeometry', size && `${size.width}x${size.height}+0+0`],
  ];
}

function fontEntries(style: FontStyle): Entry[] {
  return [
    ['Font', xNameOf(style)],
    ['PSFont', postScriptNameOf(style)],
    ['PSFontSize', style.size],
  ];
}

export function padEntries(values: PadValues): Entry[] {
  const { left, right, top, bottom } = sidesOf(values);
  return [
    ...(values.font ? fontEntries(values.font) : []),
    ['AddToLeftMargin', left || undefined],
    ['AddToRightMargin', right || undefined],
    ['AddToTopMargin', top || undefined],
    ['AddToBottomMargin', bottom || undefined],
    ['XMinLimit', values.xmin ?? undefined],
    ['XMaxLimit', values.xmax ?? undefined],
    ['YMinLimit', values.ymin ?? undefined],
    ['YMaxLimit', values.ymax ?? undefined],
    ['ZMinLimit', values.zmin ?? undefined],
    ['ZMaxLimit', values.zmax ?? undefined],
    ['LogX', values.xscale === 'log'],
    ['LogY', values.yscale === 'log'],
    ['LogZ', values.zscale === 'log'],
    ['XLabel', values.xlabel],
    ['YLabel', values.ylabel],
    ['ColorScaleName', values.colorscale?.tag],
    ['HideLegend', values.legend === false],
  ];
}
