import { execFileSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { JSDOM } from "jsdom";
import { siteUrl } from "../../scripts/site/manifest";
import { whileServing } from "../support/cli";
import { DIST, ROOT, scratchFolder } from "../support/paths";

const ADDRESS = "https://example.com/r&d/jtc/";
const site = scratchFolder();

const textOf = (name, folder = site) => readFileSync(join(folder, name), "utf8");
const documentOf = (name, folder) =>
  new JSDOM(textOf(name, folder), { contentType: name.endsWith(".xml") ? "text/xml" : "text/html" }).window.document;

beforeAll(() => {
  const webpack = join(ROOT, "node_modules/webpack/bin/webpack.js");
  execFileSync(process.execPath, [webpack, "--env", `url=${ADDRESS}`, "--env", `out=${site}`], { cwd: ROOT });
});

test("the manifest points only at the site's own files, and has an id of its own", () => {
  const values = [...documentOf("manifest.xml").querySelectorAll("[DefaultValue]")].map((node) =>
    node.getAttribute("DefaultValue"),
  );
  const urls = values.filter((value) => value.startsWith("http"));
  expect(urls.length).toBeGreaterThan(5);
  expect(urls.filter((url) => !url.startsWith(ADDRESS) || !existsSync(join(site, url.slice(ADDRESS.length))))).toEqual(
    [],
  );
  const [published, development] = [site, DIST].map(
    (folder) => documentOf("manifest.xml", folder).querySelector("Id").textContent,
  );
  expect(published).not.toBe(development);
});

test("each formula's help link lands on its entry, and every link of the help page leads somewhere", () => {
  const help = documentOf("index.html");
  for (const { name, helpUrl } of JSON.parse(textOf("functions.json")).functions) {
    expect(helpUrl).toBe(`${ADDRESS}index.html#${name}`);
    expect(help.getElementById(name).textContent).toContain(name);
  }
  const links = [...help.querySelectorAll("a")].map((link) => link.getAttribute("href"));
  expect(links).toEqual(expect.arrayContaining(["manifest.xml", "browser.html"]));
  expect(links.filter((link) => !existsSync(join(site, link)))).toEqual([]);
});

test("every page has a security policy, and only the Excel pane may reach Microsoft's script hosts", () => {
  const hostsOf = (name) => {
    const policy = documentOf(name).querySelector('meta[http-equiv="Content-Security-Policy"]').content;
    expect(policy).toMatch(/^default-src 'none'/);
    expect(policy).not.toMatch(/\*|unsafe-eval/);
    return [name, policy.match(/https?:[^ ;]*/g)];
  };
  expect(
    Object.fromEntries(
      readdirSync(site)
        .filter((name) => name.endsWith(".html"))
        .map(hostsOf),
    ),
  ).toEqual({
    "browser.html": null,
    "index.html": null,
    "taskpane.html": ["https://appsforoffice.microsoft.com", "https://ajax.aspnetcdn.com"],
  });
});

test("a site's address must be plain HTTPS", () => {
  expect(siteUrl("https://example.com/jtc")).toBe("https://example.com/jtc/");
  for (const address of ["http://example.com", "example.com", "https://example.com/?a=1"]) {
    expect(() => siteUrl(address)).toThrow(/plain HTTPS address/);
  }
});

test("npm start, with no Excel, prints an address that serves the pane", () =>
  whileServing(
    ["--import", "tsx", "scripts/start.ts", "--browser"],
    { cwd: ROOT, env: { ...process.env, PORT: "0" } },
    async (address) => {
      expect(await (await fetch(address)).text()).toContain('src="taskpane.js"');
      expect((await fetch(new URL("taskpane.js", address), { method: "HEAD" })).status).toBe(200);
    },
  ));
