import { execFileSync, execSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { ESLint } from "eslint";
import paper from "../fixtures/paper.json";
import { ROOT, scratchFolder } from "../support/paths";

describe("the packed package, outside the checkout", () => {
  const folder = scratchFolder();
  const installed = join(folder, "node_modules/jtc-excel");
  const node = (...args) => execFileSync(process.execPath, args, { cwd: folder, encoding: "utf8", stdio: "pipe" });
  let packed;

  beforeAll(() => {
    [packed] = JSON.parse(execSync(`npm pack --json --ignore-scripts --pack-destination "${folder}"`, { cwd: ROOT }));
    mkdirSync(installed, { recursive: true });
    execFileSync("tar", ["-xf", packed.filename, "-C", installed, "--strip-components", "1"], { cwd: folder });
  });

  test("carries only the built files", () => {
    const roots = new Set(packed.files.map(({ path }) => path.split("/")[0]));
    expect([...roots].sort()).toEqual(["LICENSE", "README.md", "dist", "lib", "package.json"]);
  });

  test("solves the example workbook with no other package", () => {
    const json = node(
      join(installed, "lib/cli.js"),
      "solve",
      join(installed, "dist/assets/example.xlsx"),
      "--format",
      "json",
    );
    expect(JSON.parse(json).filter(({ FR }) => FR > 0.98 - 1e-9)).toHaveLength(30);
  });

  test("can be imported, with types", () => {
    const program = `import { formula, InputError, solve } from "jtc-excel";
      const cost: number = solve(${JSON.stringify(paper.inputs)}).JTC;
      let refused = false;
      try {
        // @ts-expect-error: not an input
        solve({ demand: 1 });
      } catch (error) {
        refused = error instanceof InputError;
      }
      console.log(cost.toFixed(1), formula("JTC_VALUE", "m", formula("JTC_EXAMPLE"), "tau", -1)[0][0], refused);`;
    writeFileSync(join(folder, "use.mts"), program);
    node(join(ROOT, "node_modules/typescript/bin/tsc"), "--strict", "--module", "node16", "use.mts");
    expect(node("use.mjs")).toBe("7477.2 3 true\n");
  });
});

test.each([
  ["Excel.run;", "no-restricted-globals"],
  ["document.title;", "no-restricted-globals"],
  ["process.exit();", "no-restricted-globals"],
  ['import "node:fs";', "no-restricted-imports"],
  ['import "../excel/run";', "no-restricted-imports"],
])("the lint rules keep %s out of the core", async (code, ruleId) => {
  const eslint = new ESLint({ cwd: ROOT, overrideConfigFile: true, overrideConfig: require("../../eslint.config") });
  const [{ messages }] = await eslint.lintText(code, { filePath: join(ROOT, "src/model/cost.ts") });
  expect(messages.map((message) => message.ruleId)).toContain(ruleId);
});
