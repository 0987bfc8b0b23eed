/** One part of the lead time. */
export interface Component {
  /** b */
  normalDays: number;
  /** a */
  minimumDays: number;
  /** c */
  costPerDay: number;
}

export interface LeadTime {
  /** L0 */
  normal: number;
  /** With every component crashed. */
  shortest: number;
  /** The lead time reached as each component is crashed in full (eq. 3), cheapest first, and its cost per day. */
  steps: readonly { days: number; costPerDay: number }[];
}

export function plainLeadTime(days: number): LeadTime {
  return { normal: days, shortest: days, steps: [] };
}

export function crashableLeadTime(components: readonly Component[]): LeadTime {
  // An insertion sort: on a handful of components it is several times faster than Array.sort.
  const dearestFirst = components.slice();
  for (let i = 1; i < dearestFirst.length; i++) {
    const component = dearestFirst[i];
    let place = i;
    for (; place > 0 && dearestFirst[place - 1].costPerDay < component.costPerDay; place--) {
      dearestFirst[place] = dearestFirst[place - 1];
    }
    dearestFirst[place] = component;
  }
  // Adding up from the shortest keeps it exact, and never below zero.
  let days = 0;
  for (const component of dearestFirst) days += component.minimumDays;
  const shortest = days;
  const steps: { days: number; costPerDay: number }[] = [];
  for (const { normalDays, minimumDays, costPerDay } of dearestFirst) {
    if (normalDays > minimumDays) steps.push({ days, costPerDay });
    days += normalDays - minimumDays;
  }
  return { normal: days, shortest, steps: steps.reverse() };
}

/** C(L): what each order pays to cut the lead time to `days` (eq. 4). */
export function crashCost(leadTime: LeadTime, days: number): number {
  let cost = 0;
  let reached = leadTime.normal;
  for (const step of leadTime.steps) {
    if (days >= reached) break;
    cost += step.costPerDay * (reached - Math.max(days, step.days));
    reached = step.days;
  }
  return cost;
}
