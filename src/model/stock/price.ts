import { outcomeOf, unitsBought, type Flows, type Outcome } from "../cost";
import type { Policy, StockScenario } from "../scenario";
import { fewerOrders, lotsPerOrder } from "./lost-sales";
import { Risk } from "./risk";

/** The flows of an order quantity, with no stock and no shortage yet. */
export function orderFlows({ scenario, orders }: Risk): Flows {
  return {
    safetyFactor: 0,
    reorderPoint: 0,
    safetyStock: 0,
    serviceLevel: 1,
    fillRate: 1,
    orders,
    orderSize: orders > 0 ? unitsBought(scenario) / orders : 0,
    sold: 1,
    cycleStock: 0,
    buffer: 0,
    short: 0,
  };
}

/** Prices a policy under the stock model. Its safety factor is passed over: the reorder point says it all. */
export function priceStock(
  scenario: StockScenario,
  policy: Policy,
  reorderPoint: number,
  risk: Risk = new Risk(scenario, policy.leadTime),
): Outcome {
  const flows = orderFlows(risk.order(policy.orderQuantity));
  const { full, review, stdDev } = risk.spans;
  flows.reorderPoint = reorderPoint;
  flows.safetyStock = reorderPoint + risk.grain - full.mean;
  if (scenario.demand === 0) {
    flows.buffer = Math.max(0, flows.safetyStock);
    return outcomeOf(scenario, policy, flows);
  }
  const { short, stock } = risk.measure(reorderPoint);
  flows.safetyFactor = stdDev > 0 ? flows.safetyStock / stdDev : 0;
  flows.serviceLevel = 1 - risk.stockoutsAt(reorderPoint);
  flows.fillRate = 1 - short;
  flows.sold = 1 - scenario.lostShare * short;
  if (flows.sold < 1) {
    const lots = lotsPerOrder(risk);
    const kept = Math.min(1 - fewerOrders(lots) * (1 - flows.sold), lots * flows.sold);
    flows.orders *= kept;
    flows.orderSize *= kept > 0 ? flows.sold / kept : 1 / lots;
  }
  flows.cycleStock = Math.max(0, Math.min(stock, (risk.lot - risk.grain + review.mean) / 2));
  flows.buffer = stock - flows.cycleStock;
  flows.short = short * scenario.demand;
  return outcomeOf(scenario, policy, flows);
}
