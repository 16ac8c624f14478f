/** Runs fitsjs, which is written for browsers, on bytes in memory. */
import fs from 'node:fs';
import { createRequire } from 'node:module';

class FileReader {
  onloadend;

  async readAsArrayBuffer(blob: Blob) {
    this.onloadend({ target: { result: await blob.arrayBuffer() } });
  }
}

const scope = {};
const source = fs.readFileSync(createRequire(import.meta.url).resolve('fitsjs'), 'utf8');
new Function('FileReader', `var astro = this.astro = {};\n${source}`).call(scope, FileReader);

export async function hdusByFitsjs(bytes: Buffer) {
  const file = await new Promise((resolve) => new scope.astro.FITS(new Blob([bytes]), resolve));
  return file.hdus;
}

export function rowsByFitsjs({ data }) {
  return new Promise((resolve) => data.getRows(0, data.rows, resolve));
}

export async function pixelsByFitsjs({ data, header }) {
  return [
    ...data._getFrame(await data.blob.arrayBuffer(), header.get('BITPIX'), data.bzero, data.bscale),
  ];
}
