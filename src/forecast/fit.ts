import { blendOf, type Blend } from "./blend";
import type { Habits } from "./habits";
import type { Past } from "./past";
import { seasonOf } from "./season";

/** As an item's rate moves from its mean, its variance moves by this power of that. */
const VARIANCE_POWER = 1.15;
/** A history shorter than this is padded with a guess: Poisson, plus a std dev of half the mean. */
const ENOUGH_PERIODS = 6;
/** What the catalogue's usual variance counts for, against the periods that an item's own rests on. */
const CATALOGUE_SUPPORT = 8;
/** Errors over whole spans count for at most this share, and for half of it when there are this many. */
const SPAN_ERRORS = { share: 0.75, halfAt: 4 };

/** Where demand is rare, a few orders show little of how large one can be. This is a factor on the variance. */
const fewHitsFactor = ({ hits, count }: Past, { wariness }: Habits): number =>
  (1 + (wariness * 4.3 * (1 - hits / count)) / (hits + 2.5)) ** 2;

/** What a forecast is for, in periods. */
export interface Horizon {
  year: number;
  /** Lead time and review. */
  cover: number;
  /** How long a plan stands before it is made again. */
  stands: number;
}

/** Demand over `t` periods has mean `rate·t` and variance `perPeriod·t + ofRate·t²`. */
export interface Fit {
  rate: number;
  perPeriod: number;
  ofRate: number;
  /** The rate over what it would be with no season, and with no trend. */
  season: number;
  trend: number;
}

function periodVariance({ count, support }: Past, measured: number, rate: number, { taylor }: Habits): number {
  const guessed = Math.max(0, ENOUGH_PERIODS - count) / 3;
  const own = (measured * (count - 1) + (rate + (rate * rate) / 4) * guessed) / (count - 1 + guessed);
  if (!taylor || own === 0) return own;
  return own * ((taylor.scale * rate ** taylor.power) / own) ** (CATALOGUE_SUPPORT / (CATALOGUE_SUPPORT + support));
}

/** Demand that comes in runs varies more over a span than its periods suggest, and regular orders vary less. */
function overSpans({ span, spanVariance, evidence }: Blend, perPeriod: number, growth: number): number {
  const trust = span > 1 ? (SPAN_ERRORS.share * evidence) / (evidence + SPAN_ERRORS.halfAt) : 0;
  return perPeriod + trust * (spanVariance * growth - perPeriod);
}

/** A forecast from an item's past, which must have some demand. */
export function fit(past: Past, { year, cover, stands }: Horizon, habits: Habits): Fit {
  const season = seasonOf(past, year, habits.season);
  const blend = blendOf(past, season?.behind, cover, habits.penalties[past.kind]);
  const { level, slope } = blend;
  // An item that has sold before may sell again, whatever the trend says.
  const floor = past.mean / (past.count + 1);
  const length = Math.min(cover, 2 * year);

  /** Over the cover that starts `first` periods ahead. A trend runs for a year at most. */
  function rateFrom(first: number, growth: number, indices?: readonly number[]): number {
    let sum = 0;
    for (let step = 0; step < length; step++) {
      const ahead = first + step;
      const index = indices ? indices[(past.amounts.length + ahead) % year] : 1;
      sum += Math.min(1, length - step) * index * Math.max(floor, level + growth * Math.min(ahead + 1, year));
    }
    return sum / length;
  }

  const rate = rateFrom(0, slope, season?.ahead);
  // A rise that is forecast for the later periods in which the plan still stands counts as an error of the rate.
  let upside = 0;
  for (let later = 1; later < stands; later++) upside += Math.max(0, rateFrom(later, slope, season?.ahead) - rate) ** 2;
  const growth = (rate / past.mean) ** VARIANCE_POWER;
  const perPeriod = overSpans(blend, periodVariance(past, blend.variance * growth, rate, habits), growth);
  const caution = fewHitsFactor(past, habits);
  return {
    rate,
    perPeriod: caution * perPeriod,
    ofRate: caution * (perPeriod * blend.doubt + upside / stands),
    season: season ? rate / rateFrom(0, slope) : 1,
    trend: rate / rateFrom(0, 0, season?.ahead),
  };
}
