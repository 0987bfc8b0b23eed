import type { Grid, Source } from "../input/source";
import { Cancelled, finish, type Watcher } from "../model/job";
import { InputError } from "../model/errors";
import { FORMULAS, type Formula } from "../report/formulas";
import type { Value } from "../report/table";
import { runPolitely } from "../run-politely";

type Result = Value[][];

/** A lone value can arrive bare where a grid is declared, and an omitted argument as null. */
function asGrid(argument: unknown): Grid {
  if (!Array.isArray(argument)) return [[argument as Grid[number][number]]];
  return argument.length === 0 || Array.isArray(argument[0]) ? argument : [argument];
}

function asSources(ranges: unknown): Source[] {
  if (!Array.isArray(ranges)) return [];
  return ranges.map((range, i) => ({ name: `range ${i + 1}`, cells: asGrid(range), zeroMayBeBlank: true }));
}

/** Only #VALUE! and #N/A carry a message, and only when thrown as Excel's own kind of error. */
function toCellError(error: unknown): never {
  const { invalidValue, notAvailable } = CustomFunctions.ErrorCode;
  if (error instanceof Cancelled) throw new CustomFunctions.Error(notAvailable, "The calculation was cancelled.");
  const message =
    error instanceof InputError ? error.message : `JTC failed unexpectedly. Please report this: ${String(error)}`;
  throw new CustomFunctions.Error(invalidValue, message);
}

function implement({ parameters, run }: Formula): (...args: unknown[]) => Result | Promise<Result> {
  return (...args) => {
    try {
      const leading = parameters.map(({ shape }, i) => (shape === "range" ? asGrid(args[i]) : args[i]));
      const job = run(leading, asSources(args[parameters.length - 1]));
      if (typeof setTimeout !== "function") return finish(job);
      const watcher: Watcher = { cancelled: false };
      const result = runPolitely(job, watcher);
      if (Array.isArray(result)) return result;
      const invocation = args[parameters.length] as CustomFunctions.CancelableInvocation | undefined;
      if (invocation) invocation.onCanceled = () => void (watcher.cancelled = true);
      return result.catch(toCellError);
    } catch (error) {
      return toCellError(error);
    }
  };
}

// The task pane's page also opens where office.js has not loaded.
if (typeof CustomFunctions !== "undefined") {
  for (const formula of FORMULAS) CustomFunctions.associate(formula.name, implement(formula));
}
