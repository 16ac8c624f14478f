/** Makes an SVG small and steady enough to keep: bulk gives way to digests, and words stay. */
import { createHash } from 'node:crypto';
import { decode } from 'fast-png';

const LONGEST_PATH = 240;
const SHAPES_KEPT_IN_A_ROW = 8;
const DIGEST_SIDE = 6;
const STAMPS = /^<g fill=[^]*?^<\/g>/gm;
/** Paths, stamps, and the letters that stand for the cells of a histogram. */
const RUN_OF_SHAPES = /(^(<path .*|<g fill=.*|<text [^>]*>.<\/text>)\n)+/gm;

function digest(text: string) {
  return createHash('sha256').update(text).digest('hex').slice(0, 10);
}

/** The mean of each channel in 6 by 6 blocks, as one hexadecimal digit. */
function rasterDigest(base64: string) {
  const { width, height, data, channels } = decode(Buffer.from(base64, 'base64'));
  const blocks = Array.from({ length: DIGEST_SIDE ** 2 }, () => ({ count: 0, sums: [0, 0, 0, 0] }));
  for (let y = 0; y < height; y++) {
    const row = Math.floor((y * DIGEST_SIDE) / height);
    for (let x = 0; x < width; x++) {
      const block = blocks[row * DIGEST_SIDE + Math.floor((x * DIGEST_SIDE) / width)];
      block.count++;
      for (let at = 0; at < channels; at++) block.sums[at] += data[(y * width + x) * channels + at];
    }
  }
  const shades = blocks
    .filter(({ count }) => count > 0)
    .map(({ count, sums }) =>
      sums.map((sum) => Math.floor(sum / count / 16).toString(16)).join(''),
    );
  return `data-pixels="${width}x${height} ${shades.join(' ')}"`;
}

function roundNumbers(tag: string) {
  return tag.replace(/-?\d+\.\d+/g, (number) => String(Math.round(Number(number) * 10) / 10));
}

function shortenPath(attribute: string, data: string) {
  if (data.length <= LONGEST_PATH) return attribute;
  const start = data.slice(0, LONGEST_PATH / 2).replace(/[MLC][^MLC]*$/, '');
  return ` d="${start}" data-whole="${data.match(/[MLCZ]/g).length} segments ${digest(data)}"`;
}

function shortenShapes(run: string) {
  const lines = run.trimEnd().split('\n');
  const rest = lines.slice(SHAPES_KEPT_IN_A_ROW);
  if (rest.length < SHAPES_KEPT_IN_A_ROW) return run;
  const summary = `<!-- ${rest.length} more: ${digest(rest.join())} -->`;
  return `${[...lines.slice(0, SHAPES_KEPT_IN_A_ROW), summary].join('\n')}\n`;
}

export function normalizeSvg(svg: string) {
  return svg
    .replace(/xlink:href="data:image\/png;base64,([^"]*)"/g, (_, base64) => rasterDigest(base64))
    .replace(/<[a-z][^>]*>/g, (tag) => roundNumbers(tag).replace(/(["#][a-zA-Z]+-\d+)-\w+/, '$1'))
    .replace(/ d="([^"]*)"/g, shortenPath)
    .replace(/(^<use .*\n)+/gm, shortenShapes)
    .replace(STAMPS, (group) => group.replaceAll('\n', ''))
    .replace(RUN_OF_SHAPES, shortenShapes);
}
