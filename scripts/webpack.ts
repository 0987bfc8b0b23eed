import { createRequire } from "node:module";
import type { Configuration } from "webpack";

/** The configurations of webpack.config.js: the site first. */
export function configurations(env: { url?: string; out?: string }, mode: Configuration["mode"]): Configuration[] {
  return createRequire(__filename)("../webpack.config.js")(env, { mode });
}
