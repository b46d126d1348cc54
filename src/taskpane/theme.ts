import { type Theme, webDarkTheme, webLightTheme } from "@fluentui/react-components";
import { useSyncExternalStore } from "react";
import type { Host } from "../workbook/workbook";

const DARK_QUERY = "(prefers-color-scheme: dark)";

function onSchemeChange(listener: () => void): () => void {
  const query = matchMedia(DARK_QUERY);
  query.addEventListener("change", listener);
  return () => query.removeEventListener("change", listener);
}

/** Office's theme where the host tells us, and otherwise the browser's. Forced colours override either. */
export function useTheme(host: Host): { theme: Theme; scheme: "light" | "dark" } {
  const dark = useSyncExternalStore(onSchemeChange, () => host.dark ?? matchMedia(DARK_QUERY).matches);
  return dark ? { theme: webDarkTheme, scheme: "dark" } : { theme: webLightTheme, scheme: "light" };
}
