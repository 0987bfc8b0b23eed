// The measures that run another process.
const { spawnSync } = require("node:child_process");
const { appendFileSync, mkdtempSync, rmSync, writeFileSync } = require("node:fs");
const { tmpdir } = require("node:os");
const { join } = require("node:path");
const { makeInstances, tableOf } = require("./instances");

/** Undefined where no Python has SciPy. */
function runSlsqp(instances) {
  const python = ["python3", "/usr/bin/python3"].find((name) => spawnSync(name, ["-c", "import scipy"]).status === 0);
  if (!python) return undefined;
  const run = spawnSync(python, ["-W", "ignore", join(__dirname, "slsqp.py")], { input: JSON.stringify(instances) });
  if (run.status !== 0) throw new Error(`SLSQP failed: ${run.stderr}`);
  return JSON.parse(run.stdout);
}

const PART_ROWS = 10_000;

/** Solves a CSV of `rows` rows with the built command line, and gives its peak resident memory in bytes. */
function commandLineMemory(rows) {
  const folder = mkdtempSync(join(tmpdir(), "jtc-bench-"));
  const [input, output, probe] = ["items.csv", "results.csv", "probe.js"].map((name) => join(folder, name));
  try {
    for (let part = 0; part < rows / PART_ROWS; part++) {
      const table = tableOf(makeInstances(PART_ROWS, part + 1)).slice(part > 0 ? 1 : 0);
      const typed = (cell) => (typeof cell === "number" ? Number(cell.toPrecision(5)) : cell);
      appendFileSync(input, table.map((row) => `${row.map(typed)}\n`).join(""));
    }
    writeFileSync(probe, 'process.on("exit", () => console.log(process.resourceUsage().maxRSS * 1024));');
    const run = spawnSync(process.execPath, [
      "-r",
      probe,
      join(__dirname, "../lib/cli.js"),
      "solve",
      input,
      "--out",
      output,
    ]);
    if (run.status !== 0) throw new Error(`jtc solve failed: ${run.stderr}`);
    return Number(run.stdout);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

module.exports = { commandLineMemory, runSlsqp };
