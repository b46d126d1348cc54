import { callFunction, FUNCTIONS } from "./catalogue";
import { type ExcelResult, fromExcel, toExcel } from "./excel-values";

// Excel appends an invocation object to the declared arguments.
for (const { id, parameters } of FUNCTIONS) {
  CustomFunctions.associate(id, (...args: unknown[]): ExcelResult =>
    toExcel(callFunction(id, args.slice(0, parameters.length).map(fromExcel))),
  );
}
