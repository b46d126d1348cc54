/** What the pane does not need in order to open, and so loads at first use. */
export { grownRange } from "../grown-range";
export { refreshSet } from "../refresh/refresh-set";
export { enterFormula } from "./write/enter-formula";
export { officeEditor } from "./office-editor";
export { readSelection } from "./read/read-selection";
export { watchSheet } from "./read/watch-sheet";
export { removeSheet, writeSheets } from "./write/write-sheets";
