import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { buildSync } from "esbuild";

export const ROOT = join(__dirname, "../..");
export const DIST = join(ROOT, "dist");
export const OFFICE_JS = join(ROOT, "node_modules/@microsoft/office-js/dist");
export const OFFICE_CDN = "https://appsforoffice.microsoft.com/lib/1/hosted/";

/** The fake host as one script, to be run before office.js. */
export function hostScript(options = {}) {
  const [{ text }] = buildSync({
    entryPoints: [join(ROOT, "test/host/host.js")],
    bundle: true,
    write: false,
  }).outputFiles;
  return `window.fakeHostOptions = ${JSON.stringify(options)};\n${text}`;
}

/** A folder that is removed after the calling file's tests. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), "jtc-"));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}
