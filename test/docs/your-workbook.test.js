// Runs each formula of the page on the ranges that the page shows, and checks the result printed below it.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { jtc, refusal } from "../support/formulas";
import { ROOT } from "../support/paths";

const paragraphs = readFileSync(join(ROOT, "docs/your-workbook.md"), "utf8")
  .trim()
  .split(/\r?\n\r?\n/);

const textRows = (table) =>
  table
    .split(/\r?\n/)
    .toSpliced(1, 1)
    .map((line) =>
      line
        .split("|")
        .slice(1, -1)
        .map((cell) => cell.trim()),
    );

const asCell = (text) => (text === "" ? null : Number.isNaN(Number(text)) ? text : Number(text));

/** A paragraph that is only a name introduces the range below it. */
const ranges = Object.fromEntries(
  paragraphs.flatMap((text, i) =>
    /^`\w+`$/.test(text) ? [[text.slice(1, -1), textRows(paragraphs[i + 1]).map((row) => row.map(asCell))]] : [],
  ),
);

function argumentOf(text) {
  if (/^["\d]/.test(text)) return JSON.parse(text);
  if (text === "JTC_EXAMPLE()") return jtc.EXAMPLE();
  const rows = ranges[/\w+/.exec(text)[0]];
  return text.includes("#Headers") ? [rows[0]] : text.includes("@") ? [rows[1]] : rows;
}

function calculate(formula) {
  const [, name, list] = /^=JTC_(\w+)\((.*)\)$/.exec(formula);
  return jtc[name](...list.split(", ").map(argumentOf));
}

const printedLike = (text, value) =>
  typeof value === "number" ? value.toFixed(text.split(".")[1]?.length ?? 0) : value;

const examples = paragraphs.flatMap((text, i) =>
  text.startsWith("```") ? [[/=.*/.exec(text)[0], paragraphs[i + 1]]] : [],
);
const withResult = (pattern) => examples.filter(([, result]) => pattern.test(result));

test("every formula on the page is followed by its result", () => {
  expect(withResult(/^[|>]/)).toEqual(examples);
});

test.each(withResult(/^\|/))("%s spills the table shown", (formula, table) => {
  const shown = textRows(table);
  const grid = calculate(formula);
  const columns = shown[0].map((label) => grid[0].indexOf(label));
  expect(shown.map((row, r) => row.map((text, c) => printedLike(text, grid[r][columns[c]])))).toEqual(shown);
});

test.each(withResult(/^> \d/))("%s gives the figure shown", (formula, quote) => {
  expect(calculate(formula).map(([value]) => `> ${printedLike(quote, value)}`)).toEqual([quote]);
});

test.each(withResult(/^> \D/))("%s gives the message shown", (formula, quote) => {
  expect(`> ${refusal(() => calculate(formula))}`).toBe(quote);
});
