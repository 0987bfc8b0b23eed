import { leadTimeSpread, orderingCostAt } from "../model/cost";
import { crashCost } from "../model/lead-time";
import type { Scenario } from "../model/scenario";

/** A candidate lead time. It touches the cost only through `orderCost` and `spread`. */
export interface LeadTimeOption {
  days: number;
  /** A(L) + C(L) */
  orderCost: number;
  /** s(L) */
  spread: number;
  /** No policy with this lead time costs less. The exact search raises it as it learns. */
  floor: number;
}

function optionAt(scenario: Scenario, days: number): LeadTimeOption {
  return {
    days,
    orderCost: orderingCostAt(scenario, days) + crashCost(scenario.leadTime, days),
    spread: leadTimeSpread(scenario, days),
    floor: -Infinity,
  };
}

/**
 * The lead times that can be best, longest first. Cost is concave between breakpoints (eq. 14), which leaves the
 * breakpoints and the cap. A fill-rate floor breaks that, so it adds every whole day.
 */
export function leadTimeOptions(scenario: Scenario): LeadTimeOption[] {
  const { leadTime, limits } = scenario;
  if (limits.fixedL !== undefined) return [optionAt(scenario, limits.fixedL)];
  let longer = Math.min(leadTime.normal, limits.maxL ?? Infinity);
  const options = [optionAt(scenario, longer)];
  for (const { days } of leadTime.steps) {
    if (days >= longer) continue;
    if (limits.minFillRate) {
      const first = Math.ceil(longer) - 1;
      for (let cut = 0; cut < first - days; cut++) options.push(optionAt(scenario, first - cut));
    }
    options.push(optionAt(scenario, days));
    longer = days;
  }
  return options;
}
