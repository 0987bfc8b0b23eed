import type { Past } from "./past";

/** A way to follow demand. `memory` is what a period weighs against the one after it. */
export interface Method {
  memory: number;
  trend: boolean;
}

/** The first is the plain mean. */
export const METHODS: readonly Method[] = [
  ...[1, 0.96, 0.9, 0.8, 0.6, 0.3].map((memory) => ({ memory, trend: false })),
  ...[0.97, 0.85].map((memory) => ({ memory, trend: true })),
];

/** Periods to learn from before a method is judged. */
const WARM_UP = 2;
/** What an error weighs against the one after it, in judging a method. */
const ERROR_MEMORY = 0.98;
/** Added to the sum of squared ages, to hold back a slope drawn through the first few periods. */
const STIFFNESS = 10;

/** Where a method stands at the end of the history, and how it did along the way. */
export interface Level {
  /** At the last period, with the season taken out; and its change each period. */
  level: number;
  slope: number;
  /** The variance of its forecast rate, for each unit of variance in a period. */
  doubt: number;
  /** The variance of a period around it. For the plain mean this is the sample variance. */
  variance: number;
  /** The mean squared error of its forecasts of `span` periods together. NaN where none could be judged. */
  spanError: number;
  /** The variance of a period that those errors imply, once the doubt of each forecast is taken out. */
  spanVariance: number;
}

/** A history made ready for the methods. */
export class Course {
  /** How many spans are judged, with the older ones counting for less. */
  readonly spans: number = 0;
  /** For the span that starts at each period: its demand, NaN where it is not judged, and its sum of indices. */
  private readonly demands: number[] = [];
  private readonly seasons: number[] = [];

  constructor(
    private readonly past: Past,
    private readonly indices: readonly number[] | undefined,
    readonly span: number,
  ) {
    const { amounts, start } = past;
    for (let first = start, seen = 0; first < amounts.length; first++) {
      let demand = seen >= WARM_UP && first + span <= amounts.length ? 0 : NaN;
      let season = 0;
      for (let t = first; t < first + span && demand >= 0; t++) {
        demand += amounts[t];
        season += indices ? indices[t] : 1;
      }
      this.demands.push(demand);
      this.seasons.push(season);
      if (demand >= 0) this.spans = this.spans * ERROR_MEMORY + 1;
      if (amounts[first] >= 0) seen++;
    }
  }

  /** Discounted least squares, with each forecast made before its periods are seen. */
  follow({ memory, trend }: Method): Level {
    const { past, indices, demands, seasons, span, spans } = this;
    const { amounts, start } = past;
    const middle = (span + 1) / 2;
    // Sums of weights, of weights times age and its square, of demand and of demand times age; and of squared weights.
    let w = 0, wa = 0, waa = 0, y = 0, ya = 0, ww = 0; // prettier-ignore
    let level = 0, slope = 0, squares = 0, spanError = 0, spanSquares = 0; // prettier-ignore
    for (let t = start; t < amounts.length; t++) {
      const amount = amounts[t];
      const index = indices ? indices[t] : 1;
      if (trend) {
        waa += 2 * wa + w;
        wa += w;
        ya += y;
      }
      if (!(amount >= 0)) {
        level += slope;
        continue;
      }
      if (w > 0) {
        const next = amount - index * (level + slope);
        squares += (next * next * w * w) / (w * w + index * ww);
        const demand = demands[t - start];
        const over = demand - seasons[t - start] * (level + slope * middle);
        if (demand >= 0) {
          spanError = spanError * ERROR_MEMORY + over * over;
          spanSquares = spanSquares * ERROR_MEMORY + (over * over * w * w) / (w * w + span * ww);
        }
      }
      w = w * memory + index;
      y = y * memory + amount;
      ww = ww * memory * memory + index;
      level = y / w;
      if (trend) {
        wa *= memory;
        waa *= memory;
        ya *= memory;
        const age = wa / w;
        slope = (age * y - ya) / (waa - age * wa + STIFFNESS);
        level += slope * age;
      }
    }
    const ofSlope = trend ? (wa / w + middle) ** 2 / (waa - (wa * wa) / w + STIFFNESS) / 2 : 0;
    return {
      level,
      slope,
      doubt: ww / (w * w) + ofSlope,
      variance: squares / Math.max(1, past.count - 1),
      spanError: spanError / spans,
      spanVariance: spanSquares / spans / span,
    };
  }
}
