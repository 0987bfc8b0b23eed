import { price, type Outcome } from "../model/cost";
import { listOf, refuse } from "../model/errors";
import { checkFeasible, givenLimits } from "../model/limits";
import { LIMIT_NAMES, type Limits, type Scenario } from "../model/scenario";
import { solveByAlgorithm1 } from "./algorithm1";
import { solveExactly } from "./exact";

/** The best policy by the scenario's method, priced. Throws an InputError when there is none. */
export function solve(scenario: Scenario): Outcome {
  checkFeasible(scenario);
  if (scenario.method === "exact") return price(scenario, solveExactly(scenario));
  const unknown = givenLimits(scenario.limits).filter((key) => key !== "fixedM");
  if (unknown.length > 0) {
    refuse(`Algorithm 1 cannot keep to ${listOf(unknown.map((key) => LIMIT_NAMES[key]))}. Set Method to "exact".`);
  }
  return price(scenario, solveByAlgorithm1(scenario));
}

export function withLimits(scenario: Scenario, changes: Limits): Scenario {
  return { ...scenario, limits: { ...scenario.limits, ...changes } };
}
