import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { unzipSync } from "fflate";
import { referenceMarkdown } from "../../scripts/reference";
import { writeWorkbook } from "../../src/files/write-xlsx";
import { CAPACITY } from "../../src/model/capacity";
import { exampleWorkbook } from "../../src/report/example-workbook";
import { ROOT } from "../support/paths";

const PAGES = ["README.md", ...readdirSync(join(ROOT, "docs")).map((name) => `docs/${name}`)].filter((name) =>
  name.endsWith(".md"),
);
const textOf = (path) => readFileSync(join(ROOT, path), "utf8").replaceAll("\r\n", "\n");

describe("npm run generate has been run since the last change to", () => {
  test("the declarations", () => {
    expect(textOf("docs/reference.md")).toBe(referenceMarkdown());
  });

  test("the example workbook", async () => {
    const sheetsOf = (bytes) =>
      Object.entries(unzipSync(new Uint8Array(bytes), { filter: ({ name }) => name.startsWith("xl/") })).map(
        ([name, part]) => [name, Buffer.from(part).toString()],
      );
    const fresh = await writeWorkbook(exampleWorkbook().map(({ sheet }) => sheet));
    expect(sheetsOf(readFileSync(join(ROOT, "assets/example.xlsx")))).toEqual(sheetsOf(fresh));
  });
});

test("every link in the manual leads to a file, and to a heading where it names one", () => {
  const headingsOf = (path) =>
    textOf(path)
      .match(/(?<=^#+ ).*/gm)
      .map((heading) => heading.toLowerCase().replaceAll(" ", "-"));
  const links = PAGES.flatMap((page) =>
    [...textOf(page).matchAll(/\]\(([^):#]+)#?([^):]*)\)/g)].map(([, path, heading]) => [
      join(dirname(page), path),
      heading,
    ]),
  );
  expect(links.length).toBeGreaterThan(PAGES.length);
  expect(
    links.filter(
      ([path, heading]) => !existsSync(join(ROOT, path)) || (heading && !headingsOf(path).includes(heading)),
    ),
  ).toEqual([]);
});

test.each(Object.entries(CAPACITY))("the manual states the limit on %s", (_, limit) => {
  expect(textOf("docs/performance.md")).toContain(`| ${limit.toLocaleString("en-US")}`);
});
