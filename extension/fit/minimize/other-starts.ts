/** Starting points to try when the given one fails. They are the same on every run. */
import { gaussian } from '../../compute/random/distributions';
import { Xoshiro } from '../../compute/random/xoshiro';
import { withinBounds, type Sample, type Task } from './objective';
import type { Vector } from './triangle';

const SEED = 1;
/** The standard deviations of the logarithm of a factor, which are used in turn. */
const SPREADS = [0.15, 0.5, 1.2, 2.5];
const CHANCES = { landmark: 0.5, otherSign: 0.05 };
/** Each start is the best of some draws; more are made while the cost is undefined at all. */
const DRAWS = { usual: 6, most: 60 };

export class OtherStarts {
  private readonly random = new Xoshiro(SEED);
  private count = 0;

  /** `landmarks` are numbers from the data that a parameter might well be near. */
  constructor(
    private readonly task: Task,
    private readonly landmarks: Vector,
  ) {}

  near(center: Vector): Sample {
    const turn = this.count++ % (SPREADS.length + 1);
    const draw = (): Sample => {
      const point =
        turn < SPREADS.length ? this.scaled(center, SPREADS[turn]) : this.marked(center);
      return this.task.objective.sample(withinBounds(this.task, point));
    };
    let best = draw();
    for (let draws = 1; draws < (best.value < Infinity ? DRAWS.usual : DRAWS.most); draws++) {
      const sample = draw();
      if (sample.value < best.value) best = sample;
    }
    return best;
  }

  private scaled(center: Vector, spread: number): Vector {
    return center.map((value, at) => {
      const deviate = spread * gaussian(this.random);
      if (value === 0) return this.task.sizes[at] * Math.sinh(deviate);
      const sign = this.random.next() < CHANCES.otherSign * spread ? -1 : 1;
      return sign * value * Math.exp(deviate);
    });
  }

  private marked(center: Vector): Vector {
    const { random, landmarks } = this;
    return center.map((value) =>
      random.next() < CHANCES.landmark && landmarks.length > 0
        ? landmarks[Math.floor(random.next() * landmarks.length)]
        : value,
    );
  }
}
