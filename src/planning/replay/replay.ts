import type { Reading } from "../../input/combine/reading";
import { count } from "../../model/capacity";
import type { Outcome } from "../../model/cost";
import { percent } from "../../model/errors";
import { within, type Job } from "../../model/job";
import { DAYS_PER_WEEK, DAYS_PER_YEAR, type StockScenario } from "../../model/scenario";
import type { Item } from "../items";
import type { Replay, Replayed, ReplayRow, Trace } from "../plan-types";
import { historyPath, randomPath } from "./paths";
import { settingOf, type Setting } from "./setting";
import { Score, simulate, type Path } from "./simulate";

/** Opening positions that a history is replayed from, evenly spread, so that no lucky one counts. */
const OPENINGS = 12;
/** Days of made-up demand: for a whole table, and at least and at most for an item. */
const RANDOM_DAYS = { table: 4_000_000, least: 4 * DAYS_PER_YEAR, most: 400 * DAYS_PER_YEAR };
const TRACED_WEEKS = 52;
/** Items that make up less of the demand barely move the total. */
const WORTH_A_NOTE = 0.005;

function randomDays({ items }: Setting): number {
  const days = Math.min(RANDOM_DAYS.most, Math.max(RANDOM_DAYS.least, RANDOM_DAYS.table / items.length));
  return DAYS_PER_YEAR * Math.floor(days / DAYS_PER_YEAR);
}

/** Today's policy keeps the review period of the inputs, whatever rhythm the plan chose. */
const todayScenario = (item: Item): StockScenario =>
  item.reviewGiven ? item.scenario : { ...item.scenario, stock: { ...item.scenario.stock, reviewPeriod: 1 } };

/** Where the lead time would use up the hidden periods, the run starts earlier; only hidden periods are ever scored. */
function firstDay({ totals, stepDays }: Path, hidden: number, { leadTime }: Outcome): number {
  const cut = totals.length - 1 - hidden;
  const lead = Math.ceil(leadTime / stepDays - 1e-9);
  return stepDays * Math.max(0, Math.min(cut, cut + Math.floor(hidden / 2) - lead + 1));
}

function run(
  scenario: StockScenario,
  policy: Outcome,
  path: Path,
  hidden: number | undefined,
): Replayed & { demand: number } {
  const { orderQuantity, reorderPoint, fillRate, unitPrice = 0 } = policy;
  const whole = scenario.stock.wholeUnits;
  const openings = hidden === undefined ? 1 : Math.min(OPENINGS, whole ? Math.ceil(orderQuantity) : OPENINGS);
  const from = hidden === undefined ? 0 : firstDay(path, hidden, policy);
  const score = new Score();
  for (let i = 0; i < openings; i++) {
    const above = ((i + 0.5) * orderQuantity * (1 - scenario.defects.mean)) / openings;
    simulate(scenario, policy, path, [from, reorderPoint + (whole ? Math.ceil(above) : above)], score);
  }
  const days = score.days || Infinity;
  return {
    demand: Number((score.wanted / openings).toPrecision(12)),
    promised: fillRate,
    delivered: score.wanted > 0 ? Math.max(0, 1 - score.missed / score.wanted) : undefined,
    stockValue: (score.held / days) * unitPrice,
    orders: (score.orders / days) * DAYS_PER_YEAR,
  };
}

function replayItem(item: Item, setting: Setting): ReplayRow {
  const { row, scenario, policy, today, series } = item;
  const path = series ? historyPath(series) : randomPath(scenario, randomDays(setting));
  const hidden = series && setting.hidden;
  const { demand, ...plan } = run(scenario, policy, path, hidden);
  const notes: string[] = [];
  if (!series && setting.series) notes.push("It has no history, so its demand is simulated.");
  if (series && scenario.demand === 0 && demand > 0) notes.push("It had no demand before the replayed periods.");
  if (demand === 0) notes.push("There was no demand to fill.");
  // Beside real periods, made-up years count for as long as those do.
  const days = setting.series ? setting.hidden * setting.series.periodDays : DAYS_PER_YEAR;
  const scale = series ? 1 : days / ((path.totals.length - 1) * path.stepDays);
  return { ...row, notes, demand: demand * scale, plan, today: today && run(todayScenario(item), today, path, hidden) };
}

function sumOf(
  items: readonly Item[],
  rows: readonly ReplayRow[],
  pick: (row: ReplayRow) => Replayed | undefined,
): Replayed {
  let [forecast, promised, demand, delivered, stockValue, orders] = [0, 0, 0, 0, 0, 0];
  for (const { row, scenario } of items) {
    const replayed = pick(rows[row.index]) as Replayed;
    forecast += scenario.demand;
    promised += scenario.demand * replayed.promised;
    demand += rows[row.index].demand;
    delivered += rows[row.index].demand * (replayed.delivered ?? 1);
    stockValue += replayed.stockValue;
    orders += replayed.orders;
  }
  return {
    promised: forecast > 0 ? promised / forecast : 1,
    delivered: demand > 0 ? delivered / demand : undefined,
    stockValue,
    orders,
  };
}

function methodOf(setting: Setting): string {
  const { series, hidden, items } = setting;
  if (!series) {
    return `With no history, ${count(randomDays(setting) / DAYS_PER_YEAR)} years of demand were simulated from the inputs. That checks the arithmetic, not the inputs.`;
  }
  const { labels, periodDays } = series;
  const cut = labels.length - hidden;
  const finer = items.some(({ scenario }) => scenario.stock.reviewPeriod < periodDays - 1e-6);
  return (
    `Planned from ${labels[0]} to ${labels[cut - 1]} alone, then replayed unchanged on ${labels[cut]} to ${labels[labels.length - 1]}.` +
    (finer ? " Demand is spread evenly within each period, which flatters every policy." : "")
  );
}

/** No plan can stock an item before its first demand, so the total is also given without such items. */
function unforeseen(items: readonly Item[], rows: readonly ReplayRow[], demand: number): string {
  const known = items.filter(({ scenario }) => scenario.demand > 0);
  const share = 1 - known.reduce((sum, { row }) => sum + rows[row.index].demand, 0) / demand;
  const { delivered } = sumOf(known, rows, (row) => row.plan);
  return share > WORTH_A_NOTE && delivered !== undefined
    ? ` Items with no earlier demand made up ${percent(share)} of the demand; the others delivered ${percent(delivered)}.`
    : "";
}

/** Plans from the earlier history alone, then runs that plan and today's policy on the rest. */
export function* replay(reading: Reading): Job<Replay> {
  const setting = yield* within(0, 0.7, settingOf(reading));
  const { items } = setting;
  const rows = setting.rows.map((row): ReplayRow => ({ ...row, demand: 0, plan: undefined, today: undefined }));
  for (const [i, item] of items.entries()) {
    rows[item.row.index] = replayItem(item, setting);
    yield 0.7 + (0.3 * i) / items.length;
  }
  const overall = {
    demand: rows.reduce((sum, { demand }) => sum + demand, 0),
    plan: sumOf(items, rows, (row) => row.plan),
    today: items.some(({ today }) => today) ? sumOf(items, rows, (row) => row.today ?? row.plan) : undefined,
  };
  const method = methodOf(setting) + unforeseen(items, rows, overall.demand);
  return { rows, overall: items.length > 0 ? overall : undefined, method };
}

/** One item's stock over the replayed periods, from the middle of its order cycle. Undefined for a row that is not planned. */
export function* trace(reading: Reading, index: number): Job<Trace | undefined> {
  const { items, hidden } = yield* settingOf(reading);
  const item = items.find(({ row }) => row.index === index);
  if (!item) return undefined;
  const { scenario, policy, today, series } = item;
  const path = series ? historyPath(series) : randomPath(scenario, 2 * TRACED_WEEKS * DAYS_PER_WEEK);
  const [periods, steps] = series ? [hidden, 1] : [TRACED_WEEKS, DAYS_PER_WEEK];
  const ends = Array.from({ length: periods }, (_, i) => path.totals.length - 1 - (periods - 1 - i) * steps);
  const stockUnder = (terms: StockScenario, run: Outcome): number[] => {
    const first = Math.max(0, ends[0] - steps - Math.ceil(run.leadTime / path.stepDays));
    const nets: number[] = [];
    const opening = run.reorderPoint + Math.ceil(run.orderQuantity / 2);
    simulate(terms, run, path, [first * path.stepDays, opening], new Score(), (net) => nets.push(net));
    return ends.map((end) => nets[end - first - 1]);
  };
  return {
    item: item.row.item,
    periods: ends.map((end, i) => series?.labels[end - 1] ?? `Week ${i + 1}`),
    demand: ends.map((end) => path.totals[end] - path.totals[end - steps]),
    stock: stockUnder(scenario, policy),
    reorderPoint: ends.map(() => policy.reorderPoint),
    todayStock: today && stockUnder(todayScenario(item), today),
  };
}
