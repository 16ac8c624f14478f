/** The block `ColorScale`, read and written. */
import { UserError } from '../../../../../language/errors';
import { integer, parameter, text } from '../../../../../language/parameters';
import { readArgument } from '../../../../../language/bind-arguments';
import { TextWord, unexpectedWord } from '../../../../../language/word';
import type { Color } from '../../../../../webview/figure/styles';
import { COLOR_COUNTS, ColorScales, paletteOf, type ColorScale } from '../appearance/color-scales';
import { COLOR_SPACES } from '../appearance/color-spaces';
import { color, colorsBetween, colorSpace } from '../appearance/colors';
import { writeBlock, type Block, type Entry } from './syntax';

const COLOR = color('');

const PIXEL = parameter({ role: 'text', description: '' }, (word): [number, Color] => {
  const [, index, name] = /^(\d+)\s+(.+)$/.exec(word.text()) ?? [];
  if (!name) throw unexpectedWord('an index and a colour', word);
  return [Number(index), COLOR.read([new TextWord(name)], undefined)];
});

function readColors(block: Block): Color[] {
  const count = block.require('NumberOfColors', integer('', COLOR_COUNTS));
  if (block.has('LinearColorScale') || !block.has('PixelColor')) {
    const space = block.get('ColorSpace', colorSpace) ?? COLOR_SPACES.RGB;
    const [start, end] = [
      block.require('StartColor', text('')),
      block.require('EndColor', text('')),
    ];
    return colorsBetween(space, start, end, count);
  }
  const pixels = new Map(
    block
      .all('PixelColor')
      .map((value) => readArgument('PixelColor', PIXEL, [new TextWord(value)], undefined)),
  );
  return Array.from({ length: count }, (_, index) => {
    const pixel = pixels.get(index);
    if (!pixel) throw new UserError(`PixelColor ${index} is missing`);
    return pixel;
  });
}

export function loadColorScale(block: Block): void {
  const [under, over] = [block.get('UnderflowColor', COLOR), block.get('OverflowColor', COLOR)];
  const palette = paletteOf(readColors(block), under, over);
  const tag = block.require('ColorScaleName', text(''));
  const scale = block.context.state(ColorScales).define(palette, tag);
  scale.isShared ||= block.has('PersistentColorScale');
}

/** A colour map is known by its name, and needs no block. */
export function colorScaleBlock({ tag, palette: { colors, under, over } }: ColorScale): string {
  if (!colors) return '';
  return writeBlock('ColorScale', [
    ['ColorScaleName', tag],
    ['NumberOfColors', colors.length],
    ['UnderflowColor', under],
    ['OverflowColor', over],
    ...colors.map((each, index): Entry => ['PixelColor', `${index} ${each}`]),
  ]);
}
