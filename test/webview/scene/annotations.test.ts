import { encode } from 'fast-png';
import { expect, test } from 'vitest';
import { decodePng } from '../../../webview/scene/annotations/png-pixels';
import { encloses } from '../../../webview/scene/geometry';
import { group } from '../../../webview/scene/marks';
import { axis, figure, pad } from '../figures';
import { checkers, place } from '../wide-figures';
import { boundsOf, linesIn, marksIn, sceneOf, textBounds, textsIn } from './inspect';

function drawn(annotation, theme) {
  const x = axis('x', { min: 0, max: 10 });
  const scene = sceneOf(figure([pad([], { x, y: x, annotations: [annotation] })]), theme);
  return { ...scene.pads[0], mark: group('all', scene.overlay) };
}

test('the parts of a coordinate add up, rightwards and upwards', () => {
  const mixed = { x: { data: 2, pixels: 10 }, y: { pad: 0.5, pixels: 10 } };
  const stepped = { x: { frame: 0.5, dataStep: 1 }, y: { frame: 1 } };
  const scene = drawn({ kind: 'markers', points: [mixed, stepped] });
  const { x, frame } = scene.viewport;
  const [first, second] = marksIn(scene, 'all', 'stamps')[0].places;
  expect(first).toEqual({ x: x.position(2) + 10, y: 230 });
  expect([Math.round(x.value(second.x)), second.y]).toEqual([6, frame.top]);
});

test('an arrow head ends on its point', () => {
  const scene = drawn({
    kind: 'line',
    points: [place('pixels', 10, 80), place('pixels', 110, 80)],
    endArrow: { size: 12 },
  });
  const [shaft, head] = linesIn(scene, 'all').map(boundsOf);
  expect([shaft.left, shaft.right, head.left, head.right]).toEqual([10, 99, 98, 110]);
});

test('a correlated ellipse touches its rectangle where the correlation says', () => {
  const corners = [place('pixels', 100, 100), place('pixels', 300, 200)];
  const [rim] = linesIn(drawn({ kind: 'ellipse', points: corners, correlation: 0.6 }), 'all');
  const rightmost = rim.reduce((a, b) => (b.x > a.x ? b : a));
  expect([rightmost.x, 480 - rightmost.y].map(Math.round)).toEqual([300, 180]);
  expect(linesIn(drawn({ kind: 'ellipse', points: corners, correlation: 1.1 }), 'all')).toEqual([]);
});

test('text is anchored, shrinks to its pad, and leaves with its data', () => {
  const text = {
    kind: 'text',
    text: 'Peak',
    at: place('pixels', 200, 180),
    anchor: 'ne',
    border: 'ink',
  };
  expect(boundsOf(linesIn(drawn(text), 'all')[0])).toMatchObject({ right: 200, top: 300 });
  const long = drawn({ ...text, text: 'wide '.repeat(60) });
  expect(encloses(long.bounds, textBounds(marksIn(long, 'all', 'text')[0]))).toBe(true);
  expect(textsIn(drawn({ ...text, at: place('data', 11, 5) }), 'all')).toEqual([]);
});

test('text on a white plate stays dark in a dark theme', () => {
  const note = { kind: 'text', text: 'a', at: place('pad', 0.5, 0.5), background: '#ffffff' };
  const scene = drawn(note, { background: '#1f1f1f', ink: '#cccccc' });
  expect(marksIn(scene, 'all', 'text')[0].color).toBe('#000000');
});

test('a picture has its size and its pixels', () => {
  const picture = {
    kind: 'picture',
    png: checkers(),
    size: { width: 40, height: 20 },
    at: place('pixels', 10, 10),
  };
  const [{ area, columns, pixels }] = marksIn(drawn(picture), 'all', 'raster');
  expect(area).toEqual({ left: 10, right: 50, top: 450, bottom: 470 });
  expect([columns, ...pixels.slice(0, 4)]).toEqual([16, 0, 60, 120, 255]);
});

test('grey 16-bit PNG files are read, and other files are refused', () => {
  const png = encode({
    width: 1,
    height: 1,
    data: Uint16Array.of(0x8080, 0xffff),
    channels: 2,
    depth: 16,
  });
  expect([...decodePng(png).pixels]).toEqual([128, 128, 128, 255]);
  expect(() => decodePng(new Uint8Array(40))).toThrow('not a PNG');
});
