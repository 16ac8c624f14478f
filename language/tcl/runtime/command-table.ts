import { TclError } from '../values/tcl-error';
import { Command, type Implementation } from './command';
import type { Namespace } from './namespace';
import type { Runtime } from './runtime';

/** Every change to the set of commands goes through here, so that caches learn of it. */
export class CommandTable {
  /** Grows whenever a name may have come to stand for another command. */
  epoch = 0;

  constructor(private readonly tcl: Runtime) {}

  changed(): void {
    this.epoch++;
  }

  /** Replaces any command of that name. Imports of the old one follow to the new. */
  define(namespace: Namespace, name: string, implementation: Implementation): Command {
    const command = new Command(namespace, name, implementation);
    const replaced = namespace.commands.get(name);
    if (replaced) {
      command.imports = replaced.imports;
      replaced.imports = [];
      for (const imported of command.imports) imported.importedFrom = command;
      this.remove(replaced);
    }
    namespace.commands.set(name, command);
    this.changed();
    return command;
  }

  import(original: Command, namespace: Namespace): void {
    const imported: Command = this.define(namespace, original.name, {
      run: (tcl, args, name) => (imported.importedFrom ?? original).run(tcl, args, name),
    });
    imported.importedFrom = original;
    original.imports = [...original.imports, imported];
  }

  rename(command: Command, namespace: Namespace, name: string): void {
    const oldName = command.fullName;
    command.namespace.commands.delete(command.name);
    namespace.commands.set(name, command);
    command.namespace = namespace;
    command.name = name;
    const { procedure } = command.implementation;
    if (procedure) procedure.namespace = namespace;
    this.changed();
    this.runTraces(command, 'rename', oldName, command.fullName);
  }

  remove(command: Command): void {
    const { namespace, name, importedFrom } = command;
    if (namespace.commands.get(name) !== command) return;
    this.runTraces(command, 'delete', command.fullName, '');
    if (namespace.commands.get(name) === command) namespace.commands.delete(name);
    if (importedFrom) {
      importedFrom.imports = importedFrom.imports.filter((each) => each !== command);
    }
    command.implementation.ensemble?.namespace.ensembles.delete(command);
    for (const imported of command.imports) this.remove(imported);
    this.changed();
  }

  removeNamespace(namespace: Namespace): void {
    for (const ensemble of [...namespace.ensembles]) this.remove(ensemble);
    namespace.variables.clear(namespace.qualify(''));
    for (const command of [...namespace.commands.values()]) this.remove(command);
    for (const child of [...namespace.children.values()]) this.removeNamespace(child);
    namespace.parent?.children.delete(namespace.name);
    this.changed();
  }

  private runTraces(command: Command, operation: string, oldName: string, newName: string): void {
    const { traces } = command;
    if (operation === 'delete') command.traces = [];
    for (const { operations, script } of traces) {
      try {
        if (operations.includes(operation)) {
          this.tcl.callBack(script, [oldName, newName, operation]);
        }
      } catch (error) {
        // The change has been made, so Tcl drops the errors of these traces.
        if (!(error instanceof TclError)) throw error;
      }
    }
  }
}
