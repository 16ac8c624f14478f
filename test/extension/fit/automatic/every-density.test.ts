import { describe, expect, test } from 'vitest';
import { UNMONITORED } from '../../../../extension/compute/monitor';
import { Xoshiro } from '../../../../extension/compute/random/xoshiro';
import { fitAutomatically } from '../../../../extension/fit/automatic';
import { GUIDES } from '../../../../extension/fit/automatic/guides';
import { countEvents } from '../../../../extension/fit/automatic/sketch';
import { subjectOf } from '../../../../extension/fit/automatic/subject';
import { Distribution } from '../../../../extension/fit/functions/integrals';
import { FunctionRegistry } from '../../../../extension/fit/functions/registry';
import { Section } from '../../../../extension/fit/functions/section';
import { Axis } from '../../../../extension/objects/axis';
import { Store } from '../../../../extension/objects/store';

const registry = new FunctionRegistry({ store: new Store() });
const tags = Object.keys(GUIDES).filter(
  (tag) => GUIDES[tag].hasArea && registry.model(tag).dimension === 1,
);

/** At their defaults, these make an edge at which the likelihood has no regular maximum. */
const SMOOTH: Record<string, number> = { beta: 3, kurt: 3.2 };

/** Events from a density at its default parameters, moved and stretched. */
function sampleOf(tag: string) {
  const model = registry.model(tag);
  const held = model.parameterNames.map(
    (name, at) => [name, SMOOTH[name] ?? model.defaultStarts[at]] as const,
  );
  const [low, high] = { exp_pdf: [-4, 5], linear_pdf: [-2.5, 2.5] }[tag] ?? [-5, 5];
  const density = new Distribution(new Section(model, ['x'], held, UNMONITORED), {
    low,
    high,
    intervals: 4000,
  });
  const generator = new Xoshiro(1);
  const [offset, scale] = tag === 'relativistic_breit_wigner' ? [0, 30] : [700, 30];
  const xs = new Float64Array(3000).map(() => offset + scale * density.quantile(generator.next()));
  const axis = Axis.regular(80, offset + scale * low, offset + scale * high);
  return { events: { kind: 'events', coordinates: [xs] } as const, axis };
}

describe.each(['bins', 'events'])('fits to %s describe', (kind) => {
  test.each(tags)(
    'a sample of %s',
    (formula) => {
      const { events, axis } = sampleOf(formula);
      const data = kind === 'bins' ? countEvents(events, [axis]) : events;
      const subject = subjectOf(data, [[axis.low, axis.high]], true);
      const { result, binnedTest } = fitAutomatically(
        { name: 'data', subject, formula },
        registry,
        UNMONITORED,
      );
      expect(result.status.hasConverged, result.warnings.join()).toBe(true);
      expect((result.chiSquare ?? binnedTest)?.probability).toBeGreaterThan(1e-4);
    },
    60_000,
  );
});
