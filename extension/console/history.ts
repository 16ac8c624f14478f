import fs from 'node:fs';
import path from 'node:path';
import type { Language } from '../../language/command';

const MOST_LINES = 1000;
/** What people type may hold secrets. */
const OWNER_ONLY = { mode: 0o600 };

/** The lines typed in each language. Several consoles may share the folder. */
export class History {
  private readonly lines = new Map<Language, string[]>();

  constructor(private readonly folder: string) {}

  /** The newest first. */
  of(language: Language): string[] {
    const lines = this.lines.get(language) ?? this.load(language);
    this.lines.set(language, lines);
    return lines;
  }

  add(language: Language, line: string): void {
    const lines = this.of(language);
    if (line.trim() === '' || line === lines[0]) return;
    lines.unshift(line);
    try {
      fs.mkdirSync(this.folder, { recursive: true });
      fs.appendFileSync(this.fileOf(language), `${line}\n`, OWNER_ONLY);
    } catch {
      // A console works without a place for its history.
    }
  }

  private fileOf(language: Language): string {
    return path.join(this.folder, `history.${language}`);
  }

  private load(language: Language): string[] {
    try {
      const all = fs.readFileSync(this.fileOf(language), 'utf8').split('\n').filter(Boolean);
      const kept = all.slice(-MOST_LINES);
      if (all.length > 2 * MOST_LINES) {
        fs.writeFileSync(this.fileOf(language), `${kept.join('\n')}\n`);
      }
      return kept.reverse();
    } catch {
      return [];
    }
  }
}
