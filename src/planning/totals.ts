import { percent } from "../model/errors";
import { count } from "../model/capacity";
import type { Plan, PlanFigures, PlanRow, Standing, Sum, SupplierOrders, Totals } from "./plan-types";
import { groupBy } from "./suppliers/suppliers";

function sumOf(all: readonly PlanFigures[], pick: (figures: PlanFigures) => Standing, supplierCost: number): Sum {
  const sum = { stockValue: 0, orders: 0, FR: 1, JTC: supplierCost, total: supplierCost };
  let [demand, short] = [0, 0];
  for (const figures of all) {
    const standing = pick(figures);
    for (const key of ["stockValue", "orders", "JTC", "total"] as const) sum[key] += standing[key];
    demand += figures.forecast;
    short += figures.forecast * (1 - standing.FR);
  }
  if (demand > 0) sum.FR -= short / demand;
  return sum;
}

function totalsFor(supplier: string, rows: readonly PlanRow[], suppliers: readonly SupplierOrders[]): Totals {
  const all = rows.flatMap(({ figures }) => figures ?? []);
  const compared = all.filter(({ today }) => today).length;
  const failed = rows.length - all.length;
  const [cost, todayCost] = suppliers.reduce(([a, b], each) => [a + each.cost, b + each.todayCost], [0, 0]);
  const plan = sumOf(all, (figures) => figures, cost);
  const today = compared > 0 ? sumOf(all, (figures) => figures.today ?? figures, todayCost) : undefined;
  const yearlySaving = today && all.reduce((sum, figures) => sum + (figures.yearlySaving ?? 0), todayCost - cost);
  const stocked = all.filter(({ orderValue }) => orderValue !== undefined);
  const notes: string[] = [];
  if (today && (yearlySaving ?? 0) < 0 && all.some((figures) => figures.todayMissesGoal)) {
    notes.push(
      "The saving is negative because today's policy misses the service goal: " +
        `it fills ${percent(today.FR)} of demand, and the plan ${percent(plan.FR)}.`,
    );
  }
  if (failed > 0) notes.push(`${failed} of ${rows.length} items could not be planned, and are left out.`);
  if (today && compared < all.length)
    notes.push(`Items with no policy today (${all.length - compared}) count as planned.`);
  if (cost > 0) notes.push(`The cost includes ${count(Math.round(cost))} a year for purchase orders.`);
  return {
    supplier,
    items: all.length,
    failed,
    plan,
    today,
    yearlySaving,
    orderValue: stocked.length > 0 ? stocked.reduce((sum, { orderValue = 0 }) => sum + orderValue, 0) : undefined,
    orderLines: stocked.filter(({ orderNow }) => orderNow).length,
    notes,
  };
}

/** A plan summed by supplier, in the order first seen, and overall. With no supplier named there is only the overall. */
export function totalsOf(plan: Plan): { suppliers: Totals[]; overall: Totals } {
  const rows = plan.rows.filter(({ state }) => state !== "skipped");
  const orders = new Map(plan.suppliers.map((each) => [each.supplier.toLowerCase(), each]));
  const named = rows.some(({ supplier }) => supplier !== "");
  const suppliers = groupBy(rows, ({ supplier }) => supplier.toLowerCase()).map((group) => {
    const own = orders.get(group[0].supplier.toLowerCase());
    const totals = totalsFor(group[0].supplier, group, own ? [own] : []);
    if (own?.cost && own.T) totals.notes.push(`Order every ${own.T > 1 ? `${Number(own.T.toFixed(1))} days` : "day"}.`);
    totals.notes.push(...(own?.notes ?? []));
    return totals;
  });
  const overall = named || rows.length === 0 ? totalsFor("", rows, plan.suppliers) : suppliers[0];
  overall.notes.push(...plan.notes);
  return { suppliers: named ? suppliers : [], overall };
}
