import { browserExecutable } from "./browser-executable";

/** Downloads a browser if there is none: once, and outside any test's time limit. */
export default function globalSetup(): void {
  browserExecutable();
}
