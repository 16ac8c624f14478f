/** The objects that a script can name: those of the running session, and those that it makes itself. */
import { basename, posix } from 'node:path';
import { withIncluded, type Analysis, type Argument, type Occurrence } from './analysis';
import type { Binding, BoundArgument } from './binding';
import type { LiveObject, LiveObjects } from './live-objects';
import { madeByPic, madeByTcl, type MadeObject } from './made-objects';
import { dotAfterObject } from './object-expression';

export interface KnownObject extends MadeObject {
  /** How a script refers to it: a path in `.pic`; `$variable` or an id in `.hsx`. */
  readonly reference: string;
  readonly live?: LiveObject;
}

const HOME = '/home';
/** Replaced objects go there, and are rarely wanted again. */
const OLD = '/old';

function known(reference: string, live: LiveObject): KnownObject {
  return { reference, live, noun: live.noun, kind: live.kind, columns: live.columns };
}

export class Objects {
  /** By absolute path in `.pic`; by id or by the key of a variable in `.hsx`. */
  private readonly objects = new Map<string, KnownObject>();
  private readonly folder: string;

  constructor(
    private readonly analysis: Analysis,
    private readonly live: LiveObjects,
  ) {
    this.folder = live.folder ?? HOME;
    if (analysis.language === 'pic') this.gatherForPic();
    else this.gatherForTcl();
  }

  all(): KnownObject[] {
    return [...this.objects.values()].filter(({ live }) => live?.folder !== OLD);
  }

  folders(): string[] {
    return [...new Set(this.live.objects.map(({ folder }) => folder))];
  }

  atPath(path: string): KnownObject | undefined {
    return this.objects.get(posix.resolve(this.folder, path));
  }

  inVariable(key: string): KnownObject | undefined {
    return this.objects.get(key);
  }

  namedBy({ text, variable }: Argument): KnownObject | undefined {
    if (this.analysis.language === 'hsx') return this.objects.get(variable ?? text ?? '');
    return text === undefined ? undefined : this.atPath(text);
  }

  /** The object of `object.expression`, and where the expression starts. */
  inObjectExpression(text: string): { object?: KnownObject; start: number } | undefined {
    const dot = dotAfterObject(text, (path) => this.atPath(path) !== undefined);
    return dot === undefined
      ? undefined
      : { object: this.atPath(text.slice(0, dot)), start: dot + 1 };
  }

  /** The object whose columns the expressions of a call are about. */
  scannedBy({ bound }: Binding): KnownObject | undefined {
    const compound = bound.find(({ parameter }) => parameter.role === 'object-expression');
    if (compound) return this.inObjectExpression(compound.argument.text ?? '')?.object;
    const mayBeTable = ({ parameter, place }: BoundArgument): boolean =>
      parameter.role === 'object' &&
      place !== 'option' &&
      (parameter.kinds?.includes('table') ?? true);
    // `.pic` names the target before the source, and `hs` after it.
    const source = bound.filter(mayBeTable).at(this.analysis.language === 'pic' ? -1 : 0);
    return source && this.namedBy(source.argument);
  }

  private gatherForPic(): void {
    for (const live of this.live.objects) {
      const path = posix.join(live.folder, live.name);
      const isBelow = path.startsWith(`${this.folder}/`);
      this.objects.set(path, known(isBelow ? path.slice(this.folder.length + 1) : path, live));
    }
    const madeHere = new Set<string>();
    for (const call of withIncluded(this.analysis).flatMap(({ calls }) => calls)) {
      const made = madeByPic(call, (path) => this.atPath(path));
      if (!made) continue;
      const path = posix.resolve(this.folder, made.name);
      const live = this.objects.get(path)?.live;
      // A name that is made twice may have either set of columns.
      const columns = madeHere.has(path) ? undefined : (made.columns ?? live?.columns);
      this.objects.set(path, { ...made, reference: made.name, live, columns });
      madeHere.add(path);
    }
  }

  private gatherForTcl(): void {
    for (const live of this.live.objects) {
      this.objects.set(String(live.id), known(String(live.id), live));
    }
    const assigned = new Set<string>();
    for (const occurrence of withIncluded(this.analysis).flatMap(
      ({ occurrences }) => occurrences,
    )) {
      if (occurrence.kind !== 'variable' || !occurrence.isDefinition) continue;
      const { key } = occurrence;
      const object = this.assignedBy(occurrence) ?? this.objects.get(key);
      // A variable that is set twice may hold either object.
      if (object) {
        this.objects.set(key, assigned.has(key) ? { ...object, columns: undefined } : object);
      }
      assigned.add(key);
    }
  }

  private assignedBy({ name, value }: Occurrence): KnownObject | undefined {
    const reference = `$${name}`;
    const copied = value?.variable === undefined ? undefined : this.objects.get(value.variable);
    if (copied) return { ...copied, reference };
    const made = value?.call && madeByTcl(value.call);
    if (!made) return undefined;
    const { file } = made;
    const opened = this.live.objects.filter(
      (each) => file && each.file && basename(each.file) === basename(file) && each.folder !== OLD,
    );
    return opened.length === 1 ? known(reference, opened[0]) : { ...made, reference };
  }
}

/** A few words, such as `table, 500 rows, 3 columns`. */
export function describeObject({ noun, live }: KnownObject): string {
  return live ? `${live.noun}, ${live.size}` : noun;
}
