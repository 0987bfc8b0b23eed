export const DEVELOPMENT_URL = "https://localhost:3000/";

/** Excel knows an add-in by its id, so this one must never change. */
const PRODUCTION_ID = "9c1f5e74-3b0a-4d6e-8a52-d7e41b60c39f";

export const escapeMarkup = (text: string): string => text.replace(/[&<>"']/g, (sign) => `&#${sign.charCodeAt(0)};`);

/** A site's address in the one form that the build uses: HTTPS, ending in a slash. */
export function siteUrl(address: string): string {
  const url = URL.canParse(address) ? new URL(address) : undefined;
  if (url?.protocol !== "https:" || url.search || url.hash || url.username || url.password) {
    throw new Error(`"${address}" cannot host an add-in. Give a plain HTTPS address, such as https://example.com/jtc/`);
  }
  return `${url.origin}${url.pathname.replace(/\/*$/, "/")}`;
}

/** The development manifest, turned into the one for a published site. */
export function productionManifest(development: string, url: string): string {
  return development
    .replace(/<Id>.*<\/Id>/, `<Id>${PRODUCTION_ID}</Id>`)
    .replace(" (development)", "")
    .replaceAll(DEVELOPMENT_URL, () => escapeMarkup(url));
}
