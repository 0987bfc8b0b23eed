import type { Job } from "../model/job";
import type { Drawn } from "../model/sample";
import { solveStock } from "../solver/stock/solve-stock";
import { learnHabits, NO_HABITS, warinessWith, type Habits } from "./habits";
import { KINDS, pastOf, periodsPerYear } from "./past";
import { Tally } from "./tally";
import { horizonOf, trialsOf, withFit, type Subject, type Trial } from "./trial";

/** The fill rate at which an item with no floor of its own is tested. */
const STANDARD_FILL_RATE = 0.95;
const TRIALS = 3000;
const MOST_CUTS = 12;
/** The factors that are tried. The answer is read off between two of them. */
const FACTORS = [0.5, 0.7, 1, 1.4, 2, 2.8];
/** How hard noise draws the catalogue's factor toward the default, each kind's toward that, and an overall goal's toward 1. */
export const PULLS = { catalogue: 28, kind: 55, overall: 14 };
/** Where a few orders make up a replay's misses, it lacks the rare largest. This adds up to 1 to the log of the misses. */
const CAUTION = 9;

const cautiousDefault = (items: number): number => 1 + 0.25 * warinessWith(items);

/** What a catalogue's earlier periods show of its forecasts. */
export interface Calibration extends Habits {
  /** For each kind of demand, the factor on its std dev that kept the promise. */
  spreads: number[];
  /** How many items were replayed. */
  items: number;
  trials: Trial[];
}

export const UNCALIBRATED: Calibration = {
  ...NO_HABITS,
  spreads: KINDS.map(() => cautiousDefault(0)),
  items: 0,
  trials: [],
};

/** The factor on the spreads at which trials deliver their promise, drawn toward `prior` as far as they are noisy. */
export function* factorFrom(tallyAt: (factor: number) => Job<Tally>, prior: number, pull: number): Job<number> {
  const { noise, excess, bunching } = yield* tallyAt(1);
  if (noise === Infinity) return prior;
  const draw = (factor: number): number => pull * noise * Math.log(factor / prior) - Math.min(1, CAUTION * bunching);
  let [i, here] = [FACTORS.indexOf(1), excess];
  const step = here > draw(1) ? 1 : -1;
  for (; FACTORS[i + step]; i += step) {
    const there = (yield* tallyAt(FACTORS[i + step])).excess;
    for (let part = 0; part <= 1; part += 1 / 64) {
      const factor = FACTORS[i] * (FACTORS[i + step] / FACTORS[i]) ** part;
      if (step * (here + part * (there - here) - draw(factor)) <= 0) return factor;
    }
    here = there;
  }
  return FACTORS[i];
}

/** A tally for each kind of demand, and a last one for all. Each trial keeps the lot that it was first given. */
function* tallies(trials: readonly Trial[], factor: number, fillRate: number, lots: number[]): Job<Tally[]> {
  const all = [...KINDS, "all"].map(() => new Tally());
  for (const [i, trial] of trials.entries()) {
    const scenario = withFit(trial.scenario, trial.fit, trial.periodDays, factor);
    const { minFillRate = fillRate, minQ, maxQ, pack, fixedQ = lots[i] } = scenario.limits;
    scenario.shortageCost = 0;
    scenario.limits = { minFillRate, minQ, maxQ, pack, fixedQ };
    const policy = solveStock(scenario);
    lots[i] = policy.orderQuantity;
    all[trial.kind].add(trial, policy);
    all[KINDS.length].add(trial, policy);
    yield 0;
  }
  return all;
}

/**
 * Cuts each history at earlier points, plans, replays what followed, and widens the spread until the catalogue delivers
 * what it promised. The less there is to replay, the nearer the result stays to a cautious default.
 */
export function* calibrate(sample: readonly Drawn<Subject>[], fillRate = STANDARD_FILL_RATE): Job<Calibration> {
  const habits = yield* learnHabits(
    sample.map(({ member }) => pastOf(member.series, member.end)),
    sample.map(({ member }) => horizonOf(member.series, member.scenario).cover),
    periodsPerYear(sample[0].member.series),
  );
  const cuts = Math.min(MOST_CUTS, Math.max(1, Math.round(TRIALS / sample.length)));
  const trials: Trial[] = [];
  for (const [item, drawn] of sample.entries()) {
    trials.push(...trialsOf(drawn, item, habits, cuts));
    yield 0;
  }
  const lots: number[] = [];
  const known = new Map<number, Tally[]>();
  function* tallyAt(factor: number, kind: number): Job<Tally> {
    const found = known.get(factor) ?? (yield* tallies(trials, factor, fillRate, lots));
    known.set(factor, found);
    return found[kind];
  }
  const items = new Set(trials.map(({ item }) => item)).size;
  const common = yield* factorFrom((factor) => tallyAt(factor, KINDS.length), cautiousDefault(items), PULLS.catalogue);
  const spreads: number[] = [];
  for (const kind of KINDS.keys())
    spreads.push(yield* factorFrom((factor) => tallyAt(factor, kind), common, PULLS.kind));
  return { ...habits, wariness: warinessWith(items), spreads, items, trials };
}
