import webpack from "webpack";
import { siteUrl } from "./site/manifest";
import { configurations } from "./webpack";

function main([address]: string[]): void {
  if (!address) throw new Error("Give the site's address: npm run site -- https://example.com/jtc/");
  const url = siteUrl(address);
  webpack(configurations({ url, out: "site" }, "production"), (error, stats) => {
    const failed = error || stats?.hasErrors();
    console.log(failed ? (error ?? stats?.toString()) : `Built site/. Publish its contents at ${url}`);
    process.exitCode = failed ? 1 : 0;
  });
}

try {
  main(process.argv.slice(2));
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 2;
}
