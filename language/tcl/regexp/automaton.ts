import { badPattern, type Pattern } from './pattern-parser';
import { toSource } from './pattern-tree';

const MOST_STATES = 100_000;
const ASCII_SIZE = 128;

/** Tests the text at one position: for a character, or for an assertion. */
class Probe {
  private readonly regexp: RegExp;
  /** For each ASCII character: 0 until tried, then 1 if it matches and -1 if not. */
  private readonly known: Int8Array | undefined;

  constructor(pattern: Pattern, flags: string) {
    this.regexp = new RegExp(toSource(pattern), `${flags}y`);
    this.known = pattern.kind === 'character' ? new Int8Array(ASCII_SIZE) : undefined;
  }

  holdsAt(text: string, position: number): boolean {
    const code = text.charCodeAt(position);
    const known = code < ASCII_SIZE ? this.known : undefined;
    if (known && known[code] !== 0) return known[code] > 0;
    this.regexp.lastIndex = position;
    const holds = this.regexp.test(text);
    if (known) known[code] = holds ? 1 : -1;
    return holds;
  }
}

interface State {
  readonly kind: 'character' | 'assertion' | 'fork' | 'accept';
  readonly probe?: Probe;
  readonly next: State[];
  /** The last step at which the state was reached. */
  seen: number;
}

/** A state that is reached, and where its match began. */
type Thread = readonly [state: State, start: number];

/**
 * Follows every way through a pattern at once. That finds the longest or shortest match, as Tcl
 * defines it, in time proportional to the text. It knows no groups and no back references.
 */
export class Automaton {
  private readonly entry: State;
  private readonly probes = new Map<Pattern, Probe>();
  private stateCount = 0;
  private step = 0;

  constructor(
    pattern: Pattern,
    private readonly flags: string,
    private readonly prefersShortest: boolean,
  ) {
    this.entry = this.build(pattern, this.state('accept', []));
  }

  /** The span of the first match at or after `from`. */
  search(text: string, from: number): [start: number, end: number] | undefined {
    let best: [number, number] | undefined;
    let arrivals: Thread[] = [];
    for (let position = from; position <= text.length;) {
      if (!best) arrivals.push([this.entry, position]);
      else if (arrivals.length === 0) break;
      const threads = this.spread(arrivals, text, position);
      arrivals = [];
      for (const [state, start] of threads) {
        if (best && (start > best[0] || (start === best[0] && this.prefersShortest))) break;
        if (state.kind === 'accept') best = [start, position];
        else if (state.probe?.holdsAt(text, position)) arrivals.push([state.next[0], start]);
      }
      position += (text.codePointAt(position) ?? 0) > 0xffff ? 2 : 1;
    }
    return best;
  }

  /** Follows forks and assertions. A state belongs to the earliest start that reaches it. */
  private spread(arrivals: readonly Thread[], text: string, position: number): Thread[] {
    const threads: Thread[] = [];
    const step = ++this.step;
    for (const [arrival, start] of arrivals) {
      const pending = [arrival];
      for (let state = pending.pop(); state; state = pending.pop()) {
        if (state.seen === step) continue;
        state.seen = step;
        if (state.kind === 'character' || state.kind === 'accept') threads.push([state, start]);
        else if (!state.probe || state.probe.holdsAt(text, position)) pending.push(...state.next);
      }
    }
    return threads;
  }

  private state(kind: State['kind'], next: State[], probe?: Probe): State {
    if (++this.stateCount > MOST_STATES) throw badPattern('ETOOBIG');
    return { kind, probe, next, seen: 0 };
  }

  private build(pattern: Pattern, next: State): State {
    switch (pattern.kind) {
      case 'group':
        return this.build(pattern.inner, next);
      case 'sequence':
        return pattern.items.reduceRight((rest, item) => this.build(item, rest), next);
      case 'alternatives':
        return this.state(
          'fork',
          pattern.items.map((item) => this.build(item, next)),
        );
      case 'repeat':
        return this.buildRepeat(pattern, next);
      default: {
        const probe = this.probes.get(pattern) ?? new Probe(pattern, this.flags);
        this.probes.set(pattern, probe);
        return this.state(pattern.kind === 'character' ? 'character' : 'assertion', [next], probe);
      }
    }
  }

  private buildRepeat({ inner, fewest, most }: Pattern & { kind: 'repeat' }, next: State): State {
    let first = next;
    if (most === Infinity) {
      first = this.state('fork', [next]);
      first.next.push(this.build(inner, first));
    } else {
      for (let count = fewest; count < most; count++) {
        first = this.state('fork', [next, this.build(inner, first)]);
      }
    }
    for (let count = 0; count < fewest; count++) first = this.build(inner, first);
    return first;
  }
}
