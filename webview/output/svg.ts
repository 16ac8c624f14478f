/** Paints a scene as SVG. The same scene always gives the same bytes. */
import { encode } from 'fast-png';
import { heightOf, widthOf, type Rectangle } from '../scene/geometry';
import type {
  GroupMark,
  Mark,
  Paint,
  Path,
  PathMark,
  RasterMark,
  Scene,
  StampsMark,
  TextMark,
} from '../scene/marks';
import { faceOf, type FaceName } from '../scene/text/faces';
import { FONT_STACK } from '../scene/text/measure';
import { printable } from '../scene/text/typeset';

type Attributes = Readonly<Record<string, string | number | undefined>>;

const ENTITIES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
};
const BASE64_CHUNK = 8192;
/** Browsers need this to turn smoothing off. The condition hides it from viewers that it would confuse. */
const STYLE_SHEET = '@supports (image-rendering:pixelated){.raster{image-rendering:pixelated}}';

function escape(text: string): string {
  return printable(text).replace(/[&<>"]/g, (character) => ENTITIES[character]);
}

function number(value: number): string {
  return String(Math.round(value * 100) / 100);
}

/** `content` is markup already. */
function element(name: string, attributes: Attributes, content?: string): string {
  const written = Object.entries(attributes).flatMap(([key, value]) => {
    if (value === undefined) return [];
    return ` ${key}="${typeof value === 'number' ? number(value) : escape(value)}"`;
  });
  const start = `<${name}${written.join('')}`;
  return content === undefined ? `${start}/>` : `${start}>${content}</${name}>`;
}

function lines(elements: readonly string[]): string {
  return `\n${elements.filter((markup) => markup !== '').join('\n')}\n`;
}

function pathData(path: Path): string {
  return path.map(([verb, ...numbers]) => verb + numbers.map(number).join(' ')).join('');
}

function placeOf(area: Rectangle): Attributes {
  return { x: area.left, y: area.top, width: widthOf(area), height: heightOf(area) };
}

function paintOf({ fill, stroke }: Paint): Attributes {
  return {
    fill: fill?.color ?? 'none',
    'fill-opacity': fill?.opacity,
    stroke: stroke?.color,
    'stroke-width': stroke?.width,
    'stroke-opacity': stroke?.opacity,
    'stroke-dasharray': stroke?.dashes?.map(number).join(' '),
  };
}

function pathElement(mark: PathMark): string {
  if (mark.path.length === 0) return '';
  // Without smoothing, a line of a fractional width would be drawn now thin, now thick.
  const isCrisp = mark.rectilinear && mark.stroke && Number.isInteger(mark.stroke.width);
  return element('path', {
    d: pathData(mark.path),
    ...paintOf(mark),
    'stroke-linejoin': mark.rectilinear ? undefined : 'round',
    'shape-rendering': isCrisp ? 'crispEdges' : undefined,
  });
}

/** What differs from the face of the element around it. */
function fontOf(name: FaceName | undefined, around?: FaceName): Attributes {
  const [face, outer] = [faceOf(name), faceOf(around)];
  const [weight, slant] = [face.bold ? 'bold' : 'normal', face.italic ? 'italic' : 'normal'];
  return {
    'font-family': face.stack === outer.stack ? undefined : face.stack,
    'font-weight': face.bold === outer.bold ? undefined : weight,
    'font-style': face.italic === outer.italic ? undefined : slant,
  };
}

function textElement({ runs, x, y, anchor, angle, color, halo }: TextMark): string {
  const spans = runs.map(({ text, size, rise, face }, index) => {
    const shift = (index === 0 ? 0 : runs[index - 1].rise) - rise;
    if (shift === 0 && size === runs[0].size && face === runs[0].face) return escape(text);
    return element(
      'tspan',
      { dy: shift, 'font-size': size, ...fontOf(face, runs[0].face) },
      escape(text),
    );
  });
  const place = {
    x,
    y,
    'font-size': runs.at(0)?.size,
    ...fontOf(runs.at(0)?.face),
    'text-anchor': anchor === 'start' ? undefined : anchor,
    transform: angle ? `rotate(${[angle, x, y].map(number).join(' ')})` : undefined,
  };
  const outline = halo && { 'stroke-linejoin': 'round', 'paint-order': 'stroke' };
  return element(
    'text',
    { ...place, ...paintOf({ fill: { color }, stroke: halo }), ...outline },
    spans.join(''),
  );
}

function base64(bytes: Uint8Array): string {
  let binary = '';
  for (let at = 0; at < bytes.length; at += BASE64_CHUNK) {
    binary += String.fromCharCode(...bytes.subarray(at, at + BASE64_CHUNK));
  }
  return btoa(binary);
}

/** Repeats coarse pixels up to about one a CSS pixel, for viewers that smooth whatever they are told. */
export function enlarged(raster: RasterMark): RasterMark {
  if (raster.smooth) return raster;
  const across = Math.max(1, Math.floor(widthOf(raster.area) / raster.columns));
  const down = Math.max(1, Math.floor(heightOf(raster.area) / raster.rows));
  const [columns, rows] = [raster.columns * across, raster.rows * down];
  const source = new Uint32Array(raster.pixels.buffer);
  const target = new Uint32Array(columns * rows);
  for (let row = 0; row < rows; row++) {
    const start = Math.floor(row / down) * raster.columns;
    for (let column = 0; column < columns; column++) {
      target[row * columns + column] = source[start + Math.floor(column / across)];
    }
  }
  return { ...raster, columns, rows, pixels: new Uint8ClampedArray(target.buffer) };
}

function rasterElement(raster: RasterMark): string {
  const { area, columns, rows, pixels } = enlarged(raster);
  const png = encode({ width: columns, height: rows, data: pixels, channels: 4, depth: 8 });
  return element('image', {
    ...placeOf(area),
    class: raster.smooth ? undefined : 'raster',
    preserveAspectRatio: 'none',
    'image-rendering': raster.smooth ? undefined : 'optimizeSpeed',
    'xlink:href': `data:image/png;base64,${base64(png)}`,
  });
}

class SvgWriter {
  readonly definitions: string[] = [];
  private readonly shapes = new Map<string, string>();

  write(mark: Mark): string {
    switch (mark.kind) {
      case 'path':
        return pathElement(mark);
      case 'stamps':
        return this.stamps(mark);
      case 'text':
        return textElement(mark);
      case 'raster':
        return rasterElement(mark);
      case 'group':
        return this.group(mark);
    }
  }

  /** The id follows from the content, so that two pictures inside one web page cannot mix theirs up. */
  private define(name: string, key: string, attributes: Attributes, content?: string): string {
    let hash = 0;
    for (let at = 0; at < key.length; at++) hash = (Math.imul(hash, 31) + key.charCodeAt(at)) >>> 0;
    const id = `${name}-${this.definitions.length}-${hash.toString(36)}`;
    this.definitions.push(element(name, { id, ...attributes }, content));
    return `#${id}`;
  }

  private stamps(mark: StampsMark): string {
    const d = pathData(mark.path);
    const shape = this.shapes.get(d) ?? this.define('path', d, { d });
    this.shapes.set(d, shape);
    const uses = mark.places.map(({ x, y }) => element('use', { 'xlink:href': shape, x, y }));
    return element('g', paintOf(mark), lines(uses));
  }

  private group({ role, clip, marks }: GroupMark): string {
    const outline = clip && element('rect', placeOf(clip));
    const clipPath = outline && `url(${this.define('clipPath', outline, {}, outline)})`;
    return element(
      'g',
      { class: role, 'clip-path': clipPath },
      lines(marks.map((mark) => this.write(mark))),
    );
  }
}

export function paintSvg({
  size: { width, height },
  background,
  description,
  marks,
}: Scene): string {
  const writer = new SvgWriter();
  const body = marks.map((mark) => writer.write(mark));
  const root = {
    xmlns: 'http://www.w3.org/2000/svg',
    'xmlns:xlink': 'http://www.w3.org/1999/xlink',
    width,
    height,
    viewBox: `0 0 ${number(width)} ${number(height)}`,
    role: 'img',
    'font-family': FONT_STACK,
    style: 'font-kerning:none',
  };
  const content = lines([
    element('title', {}, escape(description)),
    element('style', {}, STYLE_SHEET),
    element('defs', {}, lines(writer.definitions)),
    element('rect', { width, height, fill: background }),
    ...body,
  ]);
  return `<?xml version="1.0" encoding="UTF-8"?>\n${element('svg', root, content)}\n`;
}
