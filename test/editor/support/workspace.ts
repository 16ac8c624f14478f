/** The folder that the editor under test opens. Tests add their own scripts to it. */
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

const FITS_BLOCK = 2880;

function padded(bytes: Buffer, fill: string | number) {
  const length = Math.ceil(bytes.length / FITS_BLOCK) * FITS_BLOCK;
  return Buffer.concat([bytes, Buffer.alloc(length - bytes.length, fill)]);
}

function card([key, value]: [string, string | number | boolean]) {
  const text =
    typeof value === 'string'
      ? `'${value.padEnd(8)}'`
      : String(value === true ? 'T' : value).padStart(20);
  return `${key.padEnd(8)}= ${text}`.padEnd(80);
}

function fitsUnit(header: Record<string, string | number | boolean>, values: number[] = []) {
  const cards = Buffer.from(`${Object.entries(header).map(card).join('')}END`);
  const data = Buffer.from(Float32Array.from(values).buffer).swap32();
  return Buffer.concat([padded(cards, ' '), padded(data, 0)]);
}

function sequence<Value>(length: number, make: (index: number) => Value) {
  return Array.from({ length }, (_, index) => make(index));
}

/** Evenly spread over [0, 1), and the same in every run. */
function spread(index: number, step: number) {
  return ((index + 0.5) * step) % 1;
}

function normalPair(index: number) {
  const radius = Math.sqrt(-2 * Math.log(spread(index, 0.7548776662)));
  const angle = 2 * Math.PI * spread(index, 0.569840291);
  return [radius * Math.cos(angle), radius * Math.sin(angle)];
}

function imageFile() {
  const [width, height] = [64, 48];
  const blob = (index: number, x: number, y: number, size: number) =>
    Math.exp(-(((index % width) - x) ** 2 + (Math.floor(index / width) - y) ** 2) / size ** 2);
  return fitsUnit(
    { SIMPLE: true, BITPIX: -32, NAXIS: 2, NAXIS1: width, NAXIS2: height },
    sequence(width * height, (at) => 1 + 100 * blob(at, 22, 28, 10) + 60 * blob(at, 46, 16, 7)),
  );
}

function tableFile() {
  const rows = 400;
  const shape = { BITPIX: 8, NAXIS: 2, NAXIS1: 8, NAXIS2: rows, PCOUNT: 0, GCOUNT: 1, TFIELDS: 2 };
  const flux = { TTYPE1: 'FLUX', TFORM1: 'E', TUNIT1: 'mJy' };
  const speed = { TTYPE2: 'SPEED', TFORM2: 'E', TUNIT2: 'km/s' };
  return Buffer.concat([
    fitsUnit({ SIMPLE: true, BITPIX: 8, NAXIS: 0, EXTEND: true }),
    fitsUnit(
      { XTENSION: 'BINTABLE', ...shape, ...flux, ...speed, EXTNAME: 'STARS' },
      sequence(rows, normalPair).flat(),
    ),
  ]);
}

/** A table of 1.5 GB that takes no room on disk. FLUX is 0 in all rows but the last, where it is 7. */
export function writeLargeTable(file: string) {
  const [rows, rowBytes] = [1_000_000, 1500];
  const shape = {
    BITPIX: 8,
    NAXIS: 2,
    NAXIS1: rowBytes,
    NAXIS2: rows,
    PCOUNT: 0,
    GCOUNT: 1,
    TFIELDS: 2,
  };
  const columns = { TTYPE1: 'SPECTRUM', TFORM1: `${rowBytes - 1}B`, TTYPE2: 'FLUX', TFORM2: 'B' };
  const headers = Buffer.concat([
    fitsUnit({ SIMPLE: true, BITPIX: 8, NAXIS: 0, EXTEND: true }),
    fitsUnit({ XTENSION: 'BINTABLE', ...shape, ...columns }),
  ]);
  fs.writeFileSync(file, headers);
  fs.truncateSync(file, headers.length + rows * rowBytes - 1);
  fs.appendFileSync(file, Buffer.of(7));
  fs.truncateSync(file, Math.ceil(fs.statSync(file).size / FITS_BLOCK) * FITS_BLOCK);
}

function eventsFile() {
  const rows = sequence(5000, normalPair).map(([a, b]) => `${91 + 3 * a},${b},${b / 2 + a / 2}\n`);
  return `mass,eta1,eta2\n${rows.join('')}`;
}

export function createWorkspace() {
  const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'tartan-workspace-')));
  const file = (name: string) => path.join(folder, name);
  const write = (name: string, content: string | Buffer) => fs.writeFileSync(file(name), content);
  write('nebula.fits', imageFile());
  write('catalogue.fits', tableFile());
  write('damaged.fits', imageFile().subarray(0, 1000));
  write('events.csv', eventsFile());
  const first = fs.readdirSync(folder);
  /** So that the Explorer never has more files than fit in view. */
  function removeAdded() {
    const added = fs.readdirSync(folder).filter((name) => !first.includes(name));
    for (const name of added) fs.rmSync(file(name), { recursive: true });
  }
  return {
    folder,
    file,
    write,
    removeAdded,
    remove: () => fs.rmSync(folder, { recursive: true, force: true }),
  };
}

export type Workspace = ReturnType<typeof createWorkspace>;
