import { createDarkTheme, createLightTheme, type BrandVariants, type Theme } from "@fluentui/react-components";

// prettier-ignore
const GREEN: BrandVariants = {
  10: "#020403", 20: "#0B1C17", 30: "#0C2E25", 40: "#0C3B30", 50: "#0C493B", 60: "#0B5747", 70: "#0F5C4D", 80: "#0F705A",
  90: "#248670", 100: "#4DB096", 110: "#63BDA4", 120: "#7CC8B3", 130: "#96D3C2", 140: "#B0DED1", 150: "#CAE9E0", 160: "#E4F4EF",
};

export const themeFor = (dark: boolean): Theme => (dark ? createDarkTheme(GREEN) : createLightTheme(GREEN));

/** Office's theme where it gives one; older hosts give only its colours. Otherwise the system's. */
export function prefersDark(office?: Partial<Office.OfficeTheme>): boolean {
  const background = /^#?([\da-f]{2})([\da-f]{2})([\da-f]{2})$/i.exec(office?.bodyBackgroundColor ?? "");
  if (background) return background.slice(1).reduce((sum, part) => sum + parseInt(part, 16), 0) < 3 * 128;
  return office?.isDarkTheme ?? window.matchMedia("(prefers-color-scheme: dark)").matches;
}
