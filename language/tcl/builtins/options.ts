import { badChoice, choose } from '../values/choices';
import { TclError } from '../values/tcl-error';
import { toText, type Value } from '../values/value';

/** `-start index` gives `-start`. */
type NameOf<Key> = Key extends `${infer Name} ${string}` ? Name : Key;

/** The options that were given, in the order of their last mention. A flag's value is 1. */
export type GivenOptions<Declared> = Map<NameOf<keyof Declared>, Value>;

interface Reading {
  /** How many arguments at the end are never options. */
  readonly keep?: number;
  /** Whether every argument before those must be an option. */
  readonly all?: boolean;
  /** Whether an option must be spelt in full. */
  readonly exact?: boolean;
  /** Makes the message for an option that lacks its value. */
  readonly missing?: (option: string) => string;
}

/** Makes the function that takes a command's leading options off its arguments. */
export function optionReader<Declared extends Readonly<Record<string, string>>>(
  declared: Declared,
  { keep = 0, all = false, exact = false, missing }: Reading = {},
): (args: Value[]) => GivenOptions<Declared> {
  const keys = Object.keys(declared);
  const names = keys.map((key) => key.split(' ')[0]);
  return (args) => {
    const given = new Map<string, Value>();
    let position = 0;
    while (position < args.length - keep) {
      const text = toText(args[position]);
      if (!all && !text.startsWith('-')) break;
      if (exact && !names.includes(text)) throw badChoice(text, names, 'option');
      const name = choose(text, names);
      position++;
      if (name === '--') break;
      const isFlag = name in declared;
      if (!isFlag && position >= args.length - keep) {
        throw new TclError(
          missing?.(name) ?? `missing value for "${name}"`,
          'TCL ARGUMENT MISSING',
        );
      }
      given.delete(name);
      given.set(name, isFlag ? 1 : args[position++]);
    }
    args.splice(0, position);
    return given as GivenOptions<Declared>;
  };
}

/** Of options that exclude one another, the one that was given last. */
export function lastOf<Name, const Choice extends Name>(
  given: ReadonlyMap<Name, Value>,
  choices: readonly Choice[],
): Choice | undefined {
  const names = [...given.keys()];
  return names.findLast((name): name is Choice => choices.some((choice) => choice === name));
}

/** Takes `flag` off the start of the arguments, and tells whether it was there. */
export function takeFlag(args: Value[], flag: string): boolean {
  const isThere = args.length > 0 && toText(args[0]) === flag;
  if (isThere) args.shift();
  return isThere;
}
