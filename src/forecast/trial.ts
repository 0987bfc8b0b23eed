import { fixedDefects } from "../model/defects";
import { plainLeadTime } from "../model/lead-time";
import type { Drawn } from "../model/sample";
import { DAYS_PER_WEEK, DAYS_PER_YEAR, type StockScenario } from "../model/scenario";
import { fit, type Fit, type Horizon } from "./fit";
import type { Habits } from "./habits";
import { pastOf, periodsPerYear } from "./past";
import type { SharedSeason } from "./season";
import type { Series } from "./series";

/** A plan is made for this long: a quarter on monthly history, six weeks on finer. */
const STANDS_DAYS = { coarse: 91, fine: 42 };
/** Cuts fall in the later half of a history, where a forecast knows most of what today's knows. */
const FEWEST_PERIODS = 6;
/** Spreads the cuts of successive items evenly over time. */
const GOLDEN = 0.618034;

export interface Subject {
  series: Series;
  /** The periods that may be seen. */
  end: number;
  scenario: StockScenario;
}

export const standingPeriods = ({ periodDays }: Series): number =>
  Math.max(1, Math.round((periodDays < 28 ? STANDS_DAYS.fine : STANDS_DAYS.coarse) / periodDays));

export const horizonOf = (series: Series, { leadTime, limits, stock }: StockScenario): Horizon => ({
  year: periodsPerYear(series),
  cover: ((limits.fixedL ?? leadTime.normal) + stock.reviewPeriod) / series.periodDays,
  stands: standingPeriods(series),
});

/** A scenario with a fit's demand. `spread` multiplies its std dev. */
export function withFit(scenario: StockScenario, fit: Fit, periodDays: number, spread: number): StockScenario {
  return {
    ...scenario,
    demand: (fit.rate * DAYS_PER_YEAR) / periodDays,
    demandStdDev: spread * Math.sqrt((fit.perPeriod * DAYS_PER_WEEK) / periodDays),
    stock: { ...scenario.stock, rateVariance: fit.ofRate * (spread / periodDays) ** 2 },
  };
}

/** An item as its history can test it: lead time and review in whole periods, and demand as the only risk. */
function inWholePeriods(scenario: StockScenario, lead: number, review: number, days: number): StockScenario {
  const { minFillRate, minQ, maxQ, pack, fixedQ } = scenario.limits;
  return {
    ...scenario,
    orderingElasticity: 0,
    prices: undefined,
    lostShare: 0,
    leadTime: plainLeadTime(lead * days),
    leadTimeStdDev: 0,
    defects: fixedDefects(0),
    vendor: undefined,
    limits: { minFillRate, minQ, maxQ, pack, fixedQ },
    stock: { ...scenario.stock, reviewPeriod: review * days },
  };
}

/** A forecast made at an earlier point of a history, and the demand that followed. */
export interface Trial {
  scenario: StockScenario;
  fit: Fit;
  periodDays: number;
  kind: number;
  weight: number;
  /** Which item it is of, and which stretch of time. */
  item: number;
  time: number;
  /** For each review after the forecast: the demand until its order arrived, and until the next one did. */
  windows: [number, number][];
}

/** The shared season as it looks from an earlier period: the year after it comes from the other years. */
function seasonAt({ swings, unseen }: SharedSeason, cut: number): SharedSeason {
  const year = swings.length;
  return { unseen, swings: swings.map((swing, i) => unseen[cut + ((((i - cut) % year) + year) % year)] ?? swing) };
}

/** NaN where a period is missing. */
function demandIn(amounts: readonly number[], from: number, length: number): number {
  let sum = 0;
  for (let t = from; t < from + length; t++) sum += Math.max(0, amounts[t]);
  return sum;
}

/** Up to `cuts` trials of the sample's item number `item`. */
export function trialsOf({ member, weight }: Drawn<Subject>, item: number, habits: Habits, cuts: number): Trial[] {
  const { series, end, scenario } = member;
  const { amounts, periodDays } = series;
  const longest = Math.floor(end / 4);
  const lead = Math.min(longest, Math.round(scenario.leadTime.normal / periodDays));
  const review = Math.max(1, Math.min(longest, Math.round(scenario.stock.reviewPeriod / periodDays)));
  const tested = inWholePeriods(scenario, lead, review, periodDays);
  const horizon = horizonOf(series, tested);
  const [first, last] = [Math.max(FEWEST_PERIODS, Math.floor(end / 2)), end - lead - review];
  const count = Math.min(cuts, Math.ceil((last - first + 1) / 2));
  const trials: Trial[] = [];
  for (let i = 0; i < count; i++) {
    const cut = first + Math.floor(((i + ((item * GOLDEN + 0.5) % 1)) * (last - first + 1)) / count);
    const past = pastOf(series, cut);
    if (past.hits === 0) continue;
    const windows: Trial["windows"] = [];
    for (let t = cut; t < cut + horizon.stands && t <= last; t++) {
      const all = demandIn(amounts, t, lead + review);
      if (all >= 0) windows.push([demandIn(amounts, t, lead), all]);
    }
    const forecast = fit(past, horizon, { ...habits, season: habits.season && seasonAt(habits.season, cut) });
    const time = Math.floor(cut / horizon.stands);
    // Forecasts err by the season, so a cut counts most at the time of year for which the plan is made.
    const likeness = Math.exp(Math.cos((2 * Math.PI * (end - cut)) / horizon.year));
    trials.push({
      scenario: tested,
      fit: forecast,
      periodDays,
      kind: past.kind,
      weight: (likeness * weight) / review,
      item,
      time,
      windows,
    });
  }
  return trials;
}
