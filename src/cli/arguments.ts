import { extname } from "node:path";
import { parseArgs } from "node:util";

export const USAGE = `Usage:
  jtc solve FILE... [options]              The best policy for each item
  jtc sweep FILE... --vary NAME=VALUES     The best policies as one input varies
  jtc serve [--port NUMBER]                The in-browser version, on this computer only

Files are CSV, TSV or xlsx. Later files override earlier ones, and --set overrides them all.

Options:
  --sheet NAME          Read this sheet of a workbook (repeatable)
  --set LABEL=VALUE     Give an input, such as --set "Ordering cost=50" (repeatable)
  --map YOURS=LABEL     Say what a label of yours means, such as --map "LT=Lead time (weeks)" (repeatable)
  --vary NAME=VALUES    A list or from:to:step, such as tau=-0.2,-0.5 or D=400:800:100
  --format FORMAT       table (the default), csv or json
  --out FILE            Write to a file; .csv, .tsv, .json and .xlsx set the format
  --help, --version

Exit status: 0 when every row was solved, 1 when any was not, 2 for wrong usage.
`;

export class UsageError extends Error {}

const FORMATS = ["table", "csv", "tsv", "json", "xlsx"] as const;
export type OutputFormat = (typeof FORMATS)[number];
type Pair = [string, string];

export interface Request {
  files: string[];
  sheets: string[];
  settings: Pair[];
  meanings: Pair[];
  /** For a sweep. */
  vary: Pair | undefined;
  format: OutputFormat;
  out: string | undefined;
}

export type Command =
  { name: "help" | "version" } | { name: "serve"; port: number } | { name: "solve" | "sweep"; request: Request };

const OPTIONS = {
  sheet: { type: "string", multiple: true },
  set: { type: "string", multiple: true },
  map: { type: "string", multiple: true },
  vary: { type: "string", multiple: true },
  format: { type: "string" },
  out: { type: "string" },
  port: { type: "string" },
  help: { type: "boolean", short: "h" },
  version: { type: "boolean" },
} as const;

const DEFAULT_PORT = 3000;

function wrong(message: string): never {
  throw new UsageError(message);
}

function pairOf(option: string, text: string): Pair {
  const at = text.lastIndexOf("=");
  if (at < 1 || at === text.length - 1) wrong(`--${option} needs a name, "=" and a value, but got "${text}".`);
  return [text.slice(0, at).trim(), text.slice(at + 1).trim()];
}

function formatOf(stated: string | undefined, out: string | undefined): OutputFormat {
  const implied = FORMATS.find((format) => `.${format}` === extname(out ?? "").toLowerCase());
  if (stated === undefined) return implied ?? "table";
  const format =
    FORMATS.find((each) => each === stated) ?? wrong(`--format must be table, csv or json, not "${stated}".`);
  if ((format === "xlsx") !== (implied === "xlsx"))
    wrong("For a workbook, give --out a name that ends in .xlsx and leave --format out.");
  return format;
}

function parse(args: string[]): ReturnType<typeof parseArgs<{ options: typeof OPTIONS; allowPositionals: true }>> {
  try {
    return parseArgs({ args, options: OPTIONS, allowPositionals: true });
  } catch (error) {
    return wrong(`${(error as Error).message.split(". ")[0]}.`);
  }
}

export function readCommand(args: string[]): Command {
  const { values, positionals } = parse(args);
  const [name, ...files] = positionals;
  if (values.version) return { name: "version" };
  if (values.help || name === "help") return { name: "help" };
  if (name === "serve") {
    const port = Number(values.port ?? process.env.PORT ?? DEFAULT_PORT);
    if (!Number.isInteger(port) || port < 0 || port > 65535) wrong("--port must be a whole number from 0 to 65535.");
    if (files.length > 0 || Object.keys(values).some((key) => key !== "port")) wrong("serve takes only --port.");
    return { name, port };
  }
  if (name !== "solve" && name !== "sweep") wrong(name ? `There is no command "${name}".` : "Give a command.");
  if (files.length === 0) wrong(`${name} needs at least one file.`);
  if (values.port) wrong("--port goes with serve.");
  const pairs = (option: "set" | "map" | "vary"): Pair[] => (values[option] ?? []).map((text) => pairOf(option, text));
  const vary = pairs("vary");
  if (name === "solve" && vary.length > 0) wrong("--vary goes with sweep.");
  if (name === "sweep" && vary.length !== 1) wrong("sweep needs one --vary, such as --vary tau=-0.2,-0.5.");
  const { sheet: sheets = [], out } = values;
  return {
    name,
    request: {
      files,
      sheets,
      settings: pairs("set"),
      meanings: pairs("map"),
      vary: vary[0],
      format: formatOf(values.format, out),
      out,
    },
  };
}
