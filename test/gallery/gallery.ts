/** The scripts of examples/gallery, and what is made from them. Paths start at the project's folder. */
import fs from 'node:fs';
import path from 'node:path';
import { sheetFor } from '../../extension/displays/export/sheet';
import { sceneOf, windowSubject } from '../../extension/displays/export/subject';
import { Session } from '../../extension/engine/session';
import { paintSvg } from '../../webview/output/svg';
import { normalizeSvg } from './normalize';

const SCRIPTS = 'examples/gallery';
export const SNAPSHOTS = 'test/gallery/snapshots';
export const PICTURES = 'docs/gallery';
export const PAGE = 'docs/gallery.md';

const LANGUAGES = { pic: 'sh', hsx: 'tcl' };
const INTRODUCTION = `# Gallery

Each picture is drawn by the script below it. To try one, open it from \`examples/gallery\` and run it,
or add \`export plot.pdf\` (\`tartan::export plot.pdf\` in a \`.hsx\` script) and use \`tartan run\`.

The scripts are also snapshot tests. \`npm run gallery\` rewrites the snapshots, the pictures and this page.`;

export function galleryScripts() {
  const names = fs.readdirSync(SCRIPTS).filter((name) => /\.(pic|hsx)$/.test(name));
  return names.sort().map((name) => {
    const source = fs.readFileSync(path.join(SCRIPTS, name), 'utf8');
    return {
      name,
      source,
      language: path.extname(name).slice(1),
      sentence: /^# (.*)/.exec(source)?.[1],
      snapshot: path.join(SNAPSHOTS, `${name}.svg`),
      picture: path.join(PICTURES, `${name}.png`),
    };
  });
}

/** Gives the script's scene, and throws if it warns or does not draw exactly one window. */
export function draw({ name, source, language }) {
  let warnings = '';
  const front = {
    write: (stream, text) => (warnings += stream === 'stderr' ? text : ''),
    readLine: () => undefined,
    progress: () => undefined,
    safePoint: () => undefined,
  };
  const session = new Session(front, path.resolve(SCRIPTS));
  session.run(language, { source, file: name, arguments: [] });
  const windows = session.windows.all();
  if (windows.length !== 1) throw new Error(`${name} draws ${windows.length} windows`);
  const subject = windowSubject(windows[0], session);
  const scene = sceneOf(subject, sheetFor(name, subject.size, {}, true), session);
  if (warnings !== '') throw new Error(`${name} warns: ${warnings}`);
  return scene;
}

export function snapshotOf(scene) {
  return normalizeSvg(paintSvg(scene));
}

function entry({ name, source, language, sentence }) {
  const code = source.slice(source.indexOf('\n') + 1).trim();
  return [
    `### [${name}](../${SCRIPTS}/${name})`,
    sentence,
    `![The plot that ${name} draws](gallery/${name}.png)`,
    `\`\`\`${LANGUAGES[language]}\n${code}\n\`\`\``,
  ];
}

export function galleryPage(scripts) {
  const sections = Object.keys(LANGUAGES).flatMap((language) => {
    const members = scripts.filter((script) => script.language === language);
    const links = members.map(
      ({ name }) => `[${path.parse(name).name}](#${name.replace('.', '')})`,
    );
    return [`## \`.${language}\` scripts`, links.join(' ·\n'), ...members.flatMap(entry)];
  });
  return `${[INTRODUCTION, ...sections].join('\n\n')}\n`;
}
