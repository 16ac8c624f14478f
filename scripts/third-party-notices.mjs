// Collects the licences of the packages whose code is in the bundles.
import fs from 'node:fs';
import path from 'node:path';
import { OUTPUT_FOLDER, PROJECT_FOLDER } from './folders.mjs';

const PACKAGE_FOLDER = /^.*node_modules\/(@[^/]+\/)?[^/]+/;
const LICENCE_FILE = /^(licen[cs]e|copying|notice)/i;
const RULE = `\n\n${'-'.repeat(80)}\n\n`;

/**
 * @param {string} folder
 * @returns {{ heading: string, text: string }}
 */
function licenceOf(folder) {
  const read = (/** @type {string} */ name) => fs.readFileSync(path.join(folder, name), 'utf8');
  const { name, version, license } = JSON.parse(read('package.json'));
  const files = fs.readdirSync(folder).filter((file) => LICENCE_FILE.test(file));
  const text = files.map((file) => read(file).trim()).join('\n\n');
  return { heading: `${name} ${version} (${license})`, text };
}

/** @param {readonly string[]} inputs The files that were bundled, as esbuild names them. */
export function writeThirdPartyNotices(inputs) {
  const folders = new Set(inputs.flatMap((input) => PACKAGE_FOLDER.exec(input)?.[0] ?? []));
  // Families of small packages share one text, which then stands once.
  /** @type {Map<string, string[]>} */
  const headingsByText = new Map();
  for (const folder of [...folders].sort()) {
    const { heading, text } = licenceOf(path.join(PROJECT_FOLDER, folder));
    headingsByText.set(text, [...(headingsByText.get(text) ?? []), heading]);
  }
  const parts = [...headingsByText].map(([text, headings]) => `${headings.join('\n')}\n\n${text}`);
  const lead = 'Tartan includes code from these npm packages, under these licences.';
  fs.writeFileSync(
    path.join(OUTPUT_FOLDER, 'third-party-notices.txt'),
    [lead, ...parts].join(RULE),
  );
}
