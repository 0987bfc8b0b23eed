// Lets `npm start` and `npm test` work in a fresh clone. It is plain JavaScript because nothing is installed yet.
const { execSync } = require("node:child_process");
const { existsSync } = require("node:fs");
const { join } = require("node:path");

const root = join(__dirname, "..");
if (!existsSync(join(root, "node_modules", ".package-lock.json"))) {
  execSync("npm ci --ignore-scripts --include=dev", { cwd: root, stdio: "inherit" });
}
