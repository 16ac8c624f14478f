/** A fitted function in the units of the plot of its data. */
import type { Monitor } from '../../compute/monitor';
import type { Coordinates } from '../../fit/model';
import type { Histogram } from '../../objects/histogram';
import type { Profile } from '../../objects/profile';
import type { Display, FitDisplay, FittedFunction, Style } from '../description';
import { histogramOf } from '../kinds/projection';

/** Of a parameter's error. It is small enough for the function to be linear over it. */
const DERIVATIVE_STEP = 0.01;

/** The bins behind a display, if it shows any. */
export function binsBehind(data: Display, monitor: Monitor): Histogram | Profile | undefined {
  if (data.kind === 'projection') return histogramOf(data, monitor);
  const object = data.kind === 'points' ? undefined : data.item?.object;
  return object && 'axes' in object ? object : undefined;
}

export class FittedValues {
  private readonly best: Float64Array;
  private readonly axes: Histogram['axes'];
  private readonly binStyle: Style;

  constructor(
    private readonly fit: FitDisplay,
    private readonly monitor: Monitor,
  ) {
    this.best = Float64Array.from(fit.result.parameters, ({ value }) => value);
    const binned = binsBehind(fit.data, monitor);
    this.axes = (fit.isDensity ? binned?.axes : undefined) ?? [];
    this.binStyle = binned ? fit.data.style : {};
  }

  at(
    places: Coordinates,
    term: FittedFunction = this.fit.total,
    parameters = this.best,
  ): Float64Array {
    return term(places, parameters, this.monitor).map((value, point) =>
      this.axes.reduce((height, axis, along) => {
        const bin = Math.min(axis.bins - 1, Math.max(0, axis.indexOf(places[along][point])));
        return height * axis.width(bin);
      }, value),
    );
  }

  /** With the factor and the offset under which the bins are drawn. */
  shownAt(places: Coordinates, term = this.fit.total, parameters = this.best): Float64Array {
    const { valueScale = 1, valueOffset = 0 } = this.binStyle;
    return this.at(places, term, parameters).map((value) => value * valueScale + valueOffset);
  }

  /** One standard deviation of the shown total, from the covariance of the parameters. */
  errorsAt(places: Coordinates): Float64Array {
    const { parameters, covariance } = this.fit.result;
    const free = [...parameters.keys()].filter((index) => !parameters[index].isFixed);
    const slopes = free.map((index) => {
      const step = DERIVATIVE_STEP * parameters[index].error;
      const [below, above] = [-step, step].map((shift) =>
        this.shownAt(places, this.fit.total, this.best.with(index, this.best[index] + shift)),
      );
      return above.map((value, point) => (step === 0 ? 0 : (value - below[point]) / (2 * step)));
    });
    return places[0].map((_, point) => {
      const terms = covariance.flatMap((row, one) =>
        row.map((element, other) => slopes[one][point] * element * slopes[other][point]),
      );
      return Math.sqrt(
        Math.max(
          0,
          terms.reduce((sum, term) => sum + term, 0),
        ),
      );
    });
  }
}
