/** Which command a name stands for, among those declared, defined and imported. */
import type { CommandInfo } from '../../command';
import { didYouMean } from '../../suggest';
import { globMatch } from '../../tcl/values/glob-match';
import { SCRIPT_TOPIC, type Problem } from '../analysis';
import { qualify, splitName } from './names';
import type { TclCall } from './walker';

/** For a name that has had several meanings, so that no call of it can be checked. */
function withAnyArguments(command: CommandInfo): CommandInfo {
  const args = { role: 'text', description: '', presence: 'repeated' } as const;
  return { ...command, parameters: { args } };
}

export class CommandNames {
  /** Commands may come from a file or a package that cannot be seen. */
  isOpen = false;
  /** Any name at all may work, as when the script defines `unknown`. */
  acceptsAnything = false;
  private readonly commands: Map<string, CommandInfo>;
  /** The namespaces that are Tartan's own, whose commands are all known. */
  private readonly declaredNamespaces: ReadonlySet<string>;
  private readonly imports: { readonly into: string; readonly pattern: string }[] = [];
  /** A search is slow, and a script may call one unknown command thousands of times. */
  private readonly hints = new Map<string, string>();

  constructor(declared: readonly CommandInfo[]) {
    this.commands = new Map(declared.map((command) => [qualify('', command.name), command]));
    const namespaces = [...this.commands.keys()].map((name) => splitName(name).qualifier);
    this.declaredNamespaces = new Set(
      namespaces.filter((name) => name !== '' && !/^tcl\b/.test(name)),
    );
  }

  define(command: CommandInfo): void {
    const { name } = command;
    this.commands.set(name, this.commands.has(name) ? withAnyArguments(command) : command);
    this.acceptsAnything ||= name === 'unknown';
  }

  /** `pattern` is as written in the namespace `into`. */
  import(into: string, pattern: string): void {
    for (const full of new Set([qualify(into, pattern), qualify('', pattern)])) {
      this.imports.push({ into, pattern: full });
    }
  }

  find(name: string, namespace: string): CommandInfo | undefined {
    return this.findFull(qualify(namespace, name)) ?? this.findFull(qualify('', name));
  }

  /** Every command by its full name, and again by the name under which it is imported. */
  all(): Map<string, CommandInfo> {
    const all = new Map(this.commands);
    for (const { into, pattern } of this.imports) {
      for (const [full, command] of this.commands) {
        if (!globMatch(pattern, full, false)) continue;
        const name = qualify(into, splitName(full).tail);
        if (this.findFull(name) === command) all.set(name, command);
      }
    }
    return all;
  }

  /** The fault of a call whose name was not found, unless the command may exist after all. */
  unknown({ words: [word], place }: TclCall): Problem | undefined {
    const name = word.text;
    if (name === undefined || this.acceptsAnything) return undefined;
    const hint = this.hintFor(name, place.scope.namespace);
    const { qualifier } = splitName(qualify('', name));
    const isDoubtful = this.isOpen && !this.declaredNamespaces.has(qualifier);
    if (isDoubtful && (hint === '' || qualifier !== '')) return undefined;
    return { ...word.inside, message: `unknown command "${name}"${hint}`, isWarning: isDoubtful };
  }

  private hintFor(name: string, namespace: string): string {
    const key = `${namespace} ${name}`;
    let hint = this.hints.get(key);
    if (hint === undefined) {
      const known = [...this.all().keys()].map((each) => each.replace(qualify(namespace, ''), ''));
      hint = didYouMean(qualify('', name), known) || this.qualifiedHint(name);
      this.hints.set(key, hint);
    }
    return hint;
  }

  private qualifiedHint(name: string): string {
    const full = [...this.commands].find(
      ([each, { topic }]) =>
        each.endsWith(`::${name}`) && (topic === SCRIPT_TOPIC || !each.startsWith('tcl')),
    );
    return full ? `; did you mean "${full[0]}"?` : '';
  }

  private findFull(name: string): CommandInfo | undefined {
    const own = this.commands.get(name);
    if (own) return own;
    const { qualifier, tail } = splitName(name);
    for (const { into, pattern } of this.imports) {
      const from = splitName(pattern);
      const command = into === qualifier && this.commands.get(qualify(from.qualifier, tail));
      if (command && globMatch(from.tail, tail, false)) return command;
    }
    return undefined;
  }
}
