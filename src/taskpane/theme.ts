import { type BrandVariants, createDarkTheme, createLightTheme, type Theme } from "@fluentui/react-components";
import { useSyncExternalStore } from "react";
import type { Host } from "../workbook/workbook";

const BRAND: BrandVariants = {
  10: "#03160f",
  20: "#052318",
  30: "#063122",
  40: "#073e2b",
  50: "#084a34",
  60: "#09573d",
  70: "#0b6446",
  80: "#0e7350",
  90: "#1d8a63",
  100: "#43b088",
  110: "#5fc09b",
  120: "#7ccdae",
  130: "#99d9c1",
  140: "#b6e4d3",
  150: "#d1efe4",
  160: "#eaf7f2",
};

const LIGHT = createLightTheme(BRAND);
const DARK = createDarkTheme(BRAND);
const DARK_QUERY = "(prefers-color-scheme: dark)";

function onSchemeChange(listener: () => void): () => void {
  const query = matchMedia(DARK_QUERY);
  query.addEventListener("change", listener);
  return () => query.removeEventListener("change", listener);
}

/** Office's theme where the host tells us, and otherwise the browser's. Forced colours override either. */
export function useTheme(host: Host): { theme: Theme; scheme: "light" | "dark" } {
  const dark = useSyncExternalStore(onSchemeChange, () => host.dark ?? matchMedia(DARK_QUERY).matches);
  return dark ? { theme: DARK, scheme: "dark" } : { theme: LIGHT, scheme: "light" };
}
