import type { CommandContext } from '../../context';

/** Values by name, each forgotten when the script that last set it is run again. */
export class ScriptRegistry<Value> extends Map<string, Value> {
  private readonly scripts = new Map<string, string | undefined>();

  constructor(private readonly context: CommandContext) {
    super();
    context.windows.onBeginRun((script) => {
      for (const name of this.keys()) if (this.scripts.get(name) === script) this.delete(name);
    });
  }

  override set(name: string, value: Value): this {
    this.scripts.set(name, this.context.windows.runningScript);
    return super.set(name, value);
  }
}
