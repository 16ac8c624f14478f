/** The open documents and the running session, in the terms that the features use. */
import { readFileSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { TextDocuments, type Location as ProtocolLocation } from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import type { CommandInfo } from '../../command';
import { decodeScript } from '../../script-text';
import { analyse } from '../analyse';
import type { Analysis, ScriptFile, Surroundings } from '../analysis';
import type { Location } from '../features/references';
import type { LiveObjects } from '../live-objects';
import { rangeOf } from './conversions';

/** A file that a script runs is not read if it has more bytes than this. */
const LARGEST_INCLUDED_FILE = 2 ** 21;

function pathOf(uri: string): string | undefined {
  try {
    return fileURLToPath(uri);
  } catch {
    return undefined;
  }
}

function readFromDisk(path: string): string | undefined {
  try {
    const stats = statSync(path);
    if (!stats.isFile() || stats.size > LARGEST_INCLUDED_FILE) return undefined;
    return decodeScript(readFileSync(path));
  } catch {
    return undefined;
  }
}

export class Workspace {
  readonly documents = new TextDocuments(TextDocument);
  live: LiveObjects = { objects: [] };
  /** Where the relative paths of a script that was never saved start. */
  private root: string | undefined;
  private readonly analyses = new Map<string, Analysis>();

  constructor(private readonly commands: readonly CommandInfo[]) {}

  setRoot(uri: string | null | undefined): void {
    this.root = uri ? pathOf(uri) : undefined;
  }

  /** One script may run another, so a change to any may change the analysis of all. */
  forgetAnalyses(): void {
    this.analyses.clear();
  }

  scriptOf(document: TextDocument): ScriptFile {
    const language = document.languageId === 'pic' ? 'pic' : 'hsx';
    return { language, text: document.getText(), path: pathOf(document.uri) };
  }

  surroundingsOf(document: TextDocument): Surroundings {
    const path = pathOf(document.uri);
    return {
      commands: this.commands,
      live: this.live,
      directory: path === undefined ? this.root : dirname(path),
      readScript: (file) => this.openAt(file)?.getText() ?? readFromDisk(file),
    };
  }

  analysisOf(document: TextDocument): Analysis {
    const analysis =
      this.analyses.get(document.uri) ??
      analyse(this.scriptOf(document), this.surroundingsOf(document));
    this.analyses.set(document.uri, analysis);
    return analysis;
  }

  analysesBeside(document: TextDocument): Analysis[] {
    return this.documents
      .all()
      .filter((other) => other !== document)
      .map((other) => this.analysisOf(other));
  }

  /** `asking` is the document of the request, which may have no path. */
  locationsOf(locations: readonly Location[], asking: TextDocument): ProtocolLocation[] {
    const documents = new Map([[this.analysisOf(asking), asking]]);
    return locations.map(({ script, ...span }) => {
      const document = documents.get(script) ?? this.documentOf(script);
      documents.set(script, document);
      return { uri: document.uri, range: rangeOf(document, span) };
    });
  }

  private documentOf({ path = '', language, text }: ScriptFile): TextDocument {
    return this.openAt(path) ?? TextDocument.create(pathToFileURL(path).href, language, 0, text);
  }

  private openAt(path: string): TextDocument | undefined {
    return this.documents.all().find(({ uri }) => pathOf(uri) === path);
  }
}
