import type { Series } from "../../forecast/series";
import { inTheLongRun } from "../../model/defects";
import type { StockScenario } from "../../model/scenario";
import type { Draft } from "../combine/draft";
import { INPUTS } from "../labels/inputs";
import { buildScenario } from "../scenario/build";
import type { Values } from "../scenario/values";

/** The choices of Demand distribution, in their order. */
const LAWS = [undefined, undefined, "fitted", "poisson", "negative binomial", "gamma"] as const;

export type LawName = NonNullable<(typeof LAWS)[number]>;

/** The law of demand where the stock model applies: always in a plan, and elsewhere when Demand distribution names one. */
export const lawOf = (draft: Draft, planning: boolean): LawName | undefined =>
  LAWS[draft.entry(INPUTS.distribution)?.value ?? 0] ?? (planning ? "fitted" : undefined);

export const usesStockModel = ({ draft, reading }: Values): boolean => lawOf(draft, reading.planning) !== undefined;

/** An item's history, unless both its demand and its std dev are stated in its place. */
export function historyOf(draft: Draft): Series | undefined {
  const { history } = draft;
  const used = history && (history.demand === draft.entry(INPUTS.D) || history.spread === draft.entry(INPUTS.sigma));
  return used ? history.series : undefined;
}

/** All of an item's scenario under the stock model but its demand, which is still 0. */
export function stockTermsOf(values: Values, law: LawName): StockScenario {
  const scenario = buildScenario(values, { demand: 0, demandStdDev: 0 }) as StockScenario;
  const { pack = 1, fixedQ = 1 } = scenario.limits;
  const maxCover = values.optional(INPUTS.maxCover);
  if (maxCover !== undefined) scenario.limits.maxCover = maxCover;
  scenario.defects = inTheLongRun(scenario.defects);
  scenario.stock = {
    reviewPeriod: values.optional(INPUTS.T) ?? 1,
    wholeUnits: law !== "gamma" && Number.isInteger(pack) && Number.isInteger(fixedQ),
    rateVariance: 0,
  };
  if (scenario.lostShare > 0) {
    values.note(
      "With lost sales, a low fill rate, or that of steady demand with a review period, can be some points out. JTC_REPLAY checks it.",
    );
  }
  if (!LAWS[values.draft.entry(INPUTS.distribution)?.value ?? 2]) {
    values.note(`${INPUTS.distribution.name} names a law of the paper's model; a plan takes "fitted".`);
  }
  return scenario;
}
