// The two expansions behind stdlib's gammainc. The whole of it is too large for the formulas' script. These files are
// not its public interface, so its version is pinned and a test holds them to it.
// @ts-expect-error It has no types.
import lowerSeries from "@stdlib/math-base-special-gammainc/lib/lower_gamma_series.js";
// @ts-expect-error It has no types.
import upperFraction from "@stdlib/math-base-special-gammainc/lib/upper_gamma_fraction.js";

/** P(X > x) for a gamma law of small shape, given `height` = x·f(x). */
export const gammaTail = (x: number, shape: number, height: number): number =>
  x < shape + 1 ? Math.max(0, 1 - (height * lowerSeries(shape, x)) / shape) : height * upperFraction(shape, x);
