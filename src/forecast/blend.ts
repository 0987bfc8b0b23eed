import { Course, METHODS, type Level, type Method } from "./levels";
import type { Past } from "./past";

/** A memory that holds fewer periods with demand than this follows luck. */
const FEWEST_REMEMBERED = 4;
/** Demand that has fallen is taken this far back toward its mean, unless the mean has foretold it badly. */
const RECOVERY = 0.4;

/** All the methods, each weighed by how well it has done. */
export interface Blend extends Omit<Level, "spanError"> {
  span: number;
  /** Each method's error over the least, as a log, and how many independent errors that rests on. */
  scores: number[];
  evidence: number;
}

/** The log of the odds against a method before any evidence: a long memory with no trend is the safest. */
function caution({ memory, trend }: Method, { hits, count }: Past): number {
  const share = hits / count;
  const forgetful = Math.max(0, Math.log((FEWEST_REMEMBERED * (1 - memory)) / share));
  return Number(trend) + (1 - memory) / 2 + 3 * (1 - share) * forgetful;
}

/** `penalties` are what the rest of the catalogue holds against each method, as logs of odds. */
export function blendOf(
  past: Past,
  indices: readonly number[] | undefined,
  cover: number,
  penalties?: readonly number[],
): Blend {
  const span = Math.max(1, Math.min(Math.round(cover), Math.floor(past.count / 4)));
  const course = new Course(past, indices, span);
  const levels = METHODS.map((method) => course.follow(method));
  const evidence = Math.min(course.spans / span, past.hits);
  // Perfect forecasts would leave nothing to divide by.
  const errors = levels.map(({ spanError }) => spanError + 1e-9 * past.mean * past.mean);
  const least = errors.reduce((a, b) => Math.min(a, b));
  const scores = errors.map((error) => (evidence > 0 && least > 0 ? Math.log(error / least) : 0));
  const odds = scores.map((score, k) =>
    Math.exp(-(evidence * score) / 2 - (penalties?.[k] ?? 0) - caution(METHODS[k], past)),
  );
  const total = odds.reduce((a, b) => a + b);

  const blend: Blend = { level: 0, slope: 0, doubt: 0, variance: 0, spanVariance: 0, span, scores, evidence };
  levels.forEach(({ level, slope, doubt, variance, spanVariance }, k) => {
    const weight = odds[k] / total;
    blend.level += weight * level;
    blend.slope += weight * slope;
    blend.doubt += weight * doubt;
    blend.variance += weight * variance;
    if (evidence > 0) blend.spanVariance += weight * spanVariance;
  });
  blend.level += RECOVERY * Math.exp(-scores[0] / 2) * Math.max(0, levels[0].level - blend.level);
  return blend;
}
