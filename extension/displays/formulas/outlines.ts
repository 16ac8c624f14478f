/** Flattens the SVG of MathJax into outlines. */
import type { LiteElement } from '@mathjax/src/js/adaptors/lite/Element.js';
import { formatHex } from 'culori';
import svgPath from 'svgpath';
import type { FormulaShape } from '../../../webview/figure/formulas';

/** MathJax gives rules in tables and boxes this width through its style sheet. */
const RULE_WIDTH = 60;

function numbersOf({ attributes }: LiteElement, names: string): number[] {
  return names.split(' ').map((name) => Number(attributes[name] ?? 0));
}

/** With only M, L, C and Z, and whole numbers. `adjust` gets each x and y. */
function plainOutline(
  outline: string,
  adjust = (x: number, y: number): number[] => [x, y],
): string {
  let plain = '';
  function add(verb: string, ...points: number[][]): void {
    plain += verb + points.flatMap(([x, y]) => adjust(x, y).map(Math.round)).join(' ');
  }
  svgPath(outline)
    .abs()
    .unshort()
    .unarc()
    .iterate(([verb, a = 0, b = 0, c = 0, d = 0, e = 0, f = 0], _index, x, y) => {
      const toControl = (fromX: number, fromY: number): number[] => [
        (fromX + 2 * a) / 3,
        (fromY + 2 * b) / 3,
      ];
      if (verb === 'M' || verb === 'L') add(verb, [a, b]);
      else if (verb === 'H') add('L', [a, y]);
      else if (verb === 'V') add('L', [x, a]);
      else if (verb === 'Q') add('C', toControl(x, y), toControl(c, d), [c, d]);
      else if (verb === 'C') add('C', [a, b], [c, d], [e, f]);
      else add('Z');
    });
  return plain;
}

function rule(x1: number, y1: number, x2: number, y2: number): string {
  const scale = RULE_WIDTH / 2 / (Math.hypot(x2 - x1, y2 - y1) || 1);
  const [dx, dy] = [(y1 - y2) * scale, (x2 - x1) * scale];
  return `M${x1 + dx} ${y1 + dy}L${x2 + dx} ${y2 + dy}L${x2 - dx} ${y2 - dy}L${x1 - dx} ${y1 - dy}Z`;
}

function rectangle(element: LiteElement): string {
  const [left, top, width, height] = numbersOf(element, 'x y width height');
  const [right, bottom] = [left + width, top + height];
  const isFrame = element.attributes.fill === 'none' || 'data-frame' in element.attributes;
  if (!isFrame) return `M${left} ${top}H${right}V${bottom}H${left}Z`;
  const across = [top, bottom].map((y) => rule(left, y, right, y));
  return [...across, ...[left, right].map((x) => rule(x, top, x, bottom))].join('');
}

function ownOutline(element: LiteElement): string {
  if (element.kind === 'text') throw new Error('the formula fonts lack a character');
  if (element.kind === 'path') return String(element.attributes.d ?? '');
  if (element.kind === 'rect') return rectangle(element);
  if (element.kind !== 'line') return '';
  const [x1, y1, x2, y2] = numbersOf(element, 'x1 y1 x2 y2');
  return rule(x1, y1, x2, y2);
}

/** The middle of a stretched bracket is a straight bar that an inner picture cuts to length. */
function cutToViewport(outline: string, element: LiteElement): string {
  const [x, y, width, height] = numbersOf(element, 'x y width height');
  const [left, top] = String(element.attributes.viewBox ?? '0 0')
    .split(' ')
    .map(Number);
  const within = (value: number, most: number): number => Math.min(Math.max(value, 0), most);
  return plainOutline(outline, (atX, atY) => [
    x + within(atX - left, width),
    y + within(atY - top, height),
  ]);
}

function shapesIn(element: LiteElement, inherited: string | undefined): FormulaShape[] {
  const { fill, transform } = element.attributes as Partial<Record<string, string>>;
  const color = (fill && formatHex(fill)) || inherited;
  const inner = element.children.flatMap((child) =>
    'attributes' in child ? shapesIn(child, color) : [],
  );
  return [{ outline: ownOutline(element), color }, ...inner]
    .filter(({ outline }) => outline !== '')
    .map((shape) => {
      const outline =
        element.kind === 'svg' ? cutToViewport(shape.outline, element) : shape.outline;
      return {
        ...shape,
        outline: transform ? svgPath(outline).transform(transform).toString() : outline,
      };
    });
}

/** Each shape stays apart, as overlapping ones may wind in opposite directions. */
export function shapesOf(picture: LiteElement): FormulaShape[] {
  return picture.children
    .flatMap((child) => ('attributes' in child ? shapesIn(child, undefined) : []))
    .map(({ outline, color }) => ({ outline: plainOutline(outline), ...(color && { color }) }));
}
