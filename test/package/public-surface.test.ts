import record from "../fixtures/public-surface.json";
import { publicSurface } from "./public-surface";

// Add to the record, or reword a header in it. Removing, renaming or reordering anything else breaks users' work.
test("function names, argument order, columns, exports and commands are those on record", () => {
  expect(publicSurface()).toEqual(record);
});
