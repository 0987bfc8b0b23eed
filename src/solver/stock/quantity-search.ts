import { outcomeOf, unitsBought, type Flows, type Outcome } from "../../model/cost";
import { holdingCostAt } from "../../model/prices";
import type { Policy, StockScenario } from "../../model/scenario";
import { fewerOrders, lotsPerOrder } from "../../model/stock/lost-sales";
import { orderFlows } from "../../model/stock/price";
import { Risk } from "../../model/stock/risk";
import { clamp, LotCost } from "../lot-cost";
import { economicQuantity, tidy, type Grid } from "./grid";
import { descend, firstBelowZero } from "./line-search";
import { ReorderPoints } from "./reorder-point";

/** A policy that could save less than this share of the cost is not looked for. */
export const TOLERANCE = 2e-4;
/** How far to look on either side for an order quantity that suits a whole reorder point. */
const NEIGHBOURS = 150;
const FEW_NEIGHBOURS = 6;

/** What a catalogue's goals and a supplier's terms add to an item's own costs, while its policy is chosen. */
export interface Charges {
  /** For a unit short. */
  shortage: number;
  /** For a year, on each unit of money in stock. */
  stockValue: number;
  order: number;
}

export const NO_CHARGES: Charges = { shortage: 0, stockValue: 0, order: 0 };

/** The best policy so far. */
export interface Choice {
  policy: Policy;
  reorderPoint: number;
  risk: Risk;
  /** With charges. */
  cost: number;
  /** Above 0 where the cap on cover leaves a service floor out of reach. */
  miss: number;
}

type Point = Pick<ReorderPoints, "reorderPoint" | "cost" | "relaxed">;

/** The search for order quantity, reorder point, shipments and setup cost, with one lead time. */
export class QuantitySearch {
  private readonly scenario: StockScenario;
  private readonly points: ReorderPoints;
  private readonly lots: LotCost | undefined;
  private readonly known = new Map<number, number>();
  /** What the relaxed cost holds the shipments to. Undefined lets them be a fraction. */
  private shipments: number | undefined;
  private miss = 0;

  constructor(
    private readonly risk: Risk,
    private readonly grid: Grid,
    private readonly charges: Charges,
    public best: Choice | undefined,
  ) {
    this.scenario = risk.scenario;
    this.points = new ReorderPoints(risk, grid.step);
    this.lots = this.scenario.vendor && new LotCost(this.scenario);
  }

  /** Improves `best` where it can. Returns the lowest cost if reorder point and shipments could be fractions. */
  run(): number {
    const { unit, low } = this.grid;
    const high = this.largestWithinCover();
    const breaks = this.scenario.prices?.breaks;
    if (!breaks) return this.between(low, high);
    const starts = breaks.map(({ from }) => Math.ceil((from / unit) * (1 - 1e-12)));
    const costs = starts.map((start, i) => {
      const [first, last] = [Math.max(low, start), Math.min(high, (starts[i + 1] ?? Infinity) - 1)];
      return first <= last ? this.between(first, last) : Infinity;
    });
    return Math.min(...costs);
  }

  /** Under a cap, a larger order leaves less room for the reorder point, and so for the service floors. */
  private largestWithinCover(): number {
    const { unit, low, high, top, step } = this.grid;
    if (top === Infinity) return high;
    const { grain } = this.risk;
    const most = clamp(Math.floor((top + grain) / unit), low, high);
    const missAt = (n: number): number => {
      this.risk.order(n * unit);
      return this.points.miss(Math.max(-grain, Math.floor((top - n * unit) / step) * step));
    };
    this.miss = Math.max(0, missAt(low));
    if (this.miss > 0) return low;
    return most - firstBelowZero((cut) => missAt(most - cut), 0, most / 4, 0, most - low);
  }

  private between(low: number, high: number): number {
    const { scenario, risk, lots, charges, grid } = this;
    const holding = holdingCostAt(scenario, low * grid.unit) + charges.stockValue * (scenario.unitCost ?? 0);
    const economic = economicQuantity(scenario, scenario.orderingCost + charges.order, holding);
    // Lots below one review's demand are all ordered as often, so cost has a second low at the smallest.
    const start = (1.1 * Math.max(economic, 1.3 * risk.spans.review.mean)) / grid.unit;
    this.shipments = undefined;
    const lowest = this.around(start, low, high, lots ? FEW_NEIGHBOURS : NEIGHBOURS);
    let relaxed = this.relaxedAt(lowest);
    if (this.relaxedAt(low) < relaxed * 1.02 && low < lowest) {
      relaxed = Math.min(relaxed, this.relaxedAt(this.around(low, low, high, FEW_NEIGHBOURS)));
    }
    if (!lots) return relaxed;
    const shipments = this.shipmentsFor(orderFlows(risk.order(lowest * grid.unit)));
    for (this.shipments of new Set([Math.floor(shipments), Math.ceil(shipments)])) {
      this.known.clear();
      this.around(lowest, low, high, NEIGHBOURS);
    }
    this.known.clear();
    return relaxed;
  }

  /** Finds the relaxed cost's low, then tries its neighbours for as long as they could beat the best policy. */
  private around(start: number, low: number, high: number, neighbours: number): number {
    const lowest = descend((n) => this.relaxedAt(n), start, low, high, TOLERANCE / 4);
    const promising = (n: number): boolean => this.relaxedAt(n) < (this.best as Choice).cost * (1 - TOLERANCE);
    let [down, up] = [true, true];
    for (let away = 1; away <= neighbours && (down || up) && promising(lowest); away++) {
      up &&= lowest + away <= high && promising(lowest + away);
      down &&= lowest - away >= low && promising(lowest - away);
    }
    return lowest;
  }

  private relaxedAt(n: number): number {
    let cost = this.known.get(n);
    if (cost === undefined) this.known.set(n, (cost = this.tryQuantity(tidy(n * this.grid.unit))));
    return cost;
  }

  /** Keeps this quantity's best policy if it is the best so far, and returns its relaxed cost. */
  private tryQuantity(quantity: number): number {
    const { risk, charges, best, miss } = this;
    const flows = orderFlows(risk.order(quantity));
    const shipments = this.shipmentsFor(flows);
    let orders = this.ordersWith(flows, Math.floor(shipments));
    if (shipments % 1 > 0) {
      const more = this.ordersWith(flows, Math.ceil(shipments));
      if (more.jointCost < orders.jointCost) orders = more;
    }
    const { unitPrice = 0 } = orders;
    const { cost, relaxed, reorderPoint } = this.pointFor(orders);
    const extras = charges.order * flows.orders + this.premium(unitPrice);
    const total = orders.jointCost + extras + cost;
    if (!best || miss < best.miss || (miss === best.miss && total < best.cost)) {
      this.best = { policy: orders, reorderPoint, risk, cost: total, miss };
    }
    const loose = this.lots ? this.ordersWith(flows, this.shipments ?? shipments) : orders;
    return loose.jointCost + extras + relaxed;
  }

  /** The cheapest reorder point, and what it adds to the cost of `orders`. */
  private pointFor({ jointCost, terms, orderQuantity, unitPrice = 0 }: Outcome): Point {
    const { scenario, charges } = this;
    const holding = holdingCostAt(scenario, orderQuantity) + charges.stockValue * unitPrice;
    const shortage = (scenario.shortageCost + charges.shortage) * scenario.demand;
    const choose = (perSale: number, extra = 0): Point => {
      const highest = this.grid.top - orderQuantity;
      const point = this.points.choose(holding, shortage - scenario.lostShare * perSale, highest);
      return { reorderPoint: point.reorderPoint, cost: point.cost + extra, relaxed: point.relaxed + extra };
    };
    if (scenario.lostShare === 0) return choose(0);
    // A lost sale is not bought, screened or shipped. Orders shrink with it, or else they are single lots already.
    const lots = lotsPerOrder(this.risk);
    const { vendorStock } = terms;
    const perOrder = terms.ordering + terms.crashing + terms.setups;
    const perSale = jointCost - terms.capital - vendorStock;
    const shrunk = choose(perSale + (1 - fewerOrders(lots)) * (vendorStock - perOrder));
    const single = choose(perSale + (lots - 1) * perOrder, (lots - 1) * (perOrder - vendorStock / lots));
    return { ...(single.cost < shrunk.cost ? single : shrunk), relaxed: Math.min(single.relaxed, shrunk.relaxed) };
  }

  /** What a buyer alone pays for goods over the lowest price. Between buyer and vendor, the spend is a transfer. */
  private premium(unitPrice: number): number {
    const { prices, vendor } = this.scenario;
    if (!prices || vendor) return 0;
    return (unitPrice - prices.breaks[prices.breaks.length - 1].price) * unitsBought(this.scenario);
  }

  private shipmentsFor({ orderSize }: Flows): number {
    const { fixedM, maxM = Infinity } = this.scenario.limits;
    return this.lots ? (fixedM ?? clamp(this.lots.bestBatch / orderSize, 1, maxM)) : 1;
  }

  /** The costs that do not depend on the reorder point. */
  private ordersWith(flows: Flows, shipments: number): Outcome {
    const { quantity: orderQuantity, leadTime } = this.risk;
    const setupCost = this.lots?.setupFor(shipments * flows.orderSize) ?? 0;
    return outcomeOf(this.scenario, { orderQuantity, safetyFactor: 0, leadTime, shipments, setupCost }, flows);
  }
}
