import fc from "fast-check";
import { read } from "../../src/input/reading";
import { finish } from "../../src/model/job";
import { policyInWords } from "../../src/report/plain-words";
import { analyseOnly } from "../../src/report/results";
import { holds, scenarios } from "../support/arbitraries";
import { blockOf, PAPER } from "../support/formulas";

const wordsFor = (cells) => policyInWords(analyseOnly(finish(read([{ name: "the block", cells }]))));

test.each([
  [[], "Order 116 units when stock falls to 52."],
  [[["Pack size", 48]], "Order 96 units (2 packs of 48) "],
  [[["Maximum order quantity", 100.6]], "Order 100.6 units "],
  [[["Minimum order quantity", 130.4]], "Order 130.4 units "],
])("with the limits %j the order is rounded no further than they allow", (limits, words) => {
  expect(wordsFor([...PAPER, ...limits])[0]).toContain(words);
});

test("the two parties' costs add up to the total as it is shown", () => {
  holds(
    fc.property(scenarios, (inputs) => {
      fc.pre(inputs.P !== undefined);
      const figures = wordsFor(blockOf(inputs))
        .at(-1)
        .replaceAll(",", "")
        .match(/\d+(\.\d+)?/g);
      const [total, buyer, vendor] = figures.map(Number);
      expect(buyer + vendor).toBeCloseTo(total, 6);
    }),
  );
});
