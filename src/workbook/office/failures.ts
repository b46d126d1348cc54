import { MESSAGE } from "../messages";
import { type Job, WorkbookError } from "../workbook";

const MESSAGE_FOR_CODE: Readonly<Record<string, string | undefined>> = {
  InvalidOperationInCellEditMode: MESSAGE.editingCell,
  InvalidSelection: MESSAGE.noSelection,
  RequestPayloadSizeLimitExceeded: MESSAGE.tooLarge,
  ResponsePayloadSizeLimitExceeded: MESSAGE.tooLarge,
  RangeExceedsLimit: MESSAGE.tooLarge,
};

/** Office.js's name for a failure, such as "ItemNotFound". */
export function codeOf(error: unknown): string | undefined {
  return error instanceof OfficeExtension.Error ? error.code : undefined;
}

/** Runs a task so that it rejects only with a WorkbookError, or with the reason why the job was cancelled. */
export async function explained<Result>(task: () => Promise<Result>, job?: Job): Promise<Result> {
  try {
    return await task();
  } catch (error) {
    if (error instanceof WorkbookError || (job?.signal?.aborted && error === job.signal.reason)) throw error;
    throw new WorkbookError(messageFor(error), { cause: error });
  }
}

/**
 * Takes back a failed change, and says whether that worked. The failure may have been the user starting to edit a cell,
 * so this waits for the edit to end; it may have been a dropped connection, so this tries twice.
 */
export async function tryToUndo(undo: (context: Excel.RequestContext) => Promise<void>): Promise<boolean> {
  const attempt = (): Promise<boolean> =>
    Excel.run({ delayForCellEdit: true }, undo).then(
      () => true,
      () => false,
    );
  return (await attempt()) || attempt();
}

function messageFor(error: unknown): string {
  const code = codeOf(error);
  const said = (error instanceof Error ? error.message : String(error)).trim().replace(/\.$/, "");
  // Microsoft documents two codes for edit mode, and the second has other uses.
  if (code === "InvalidOperation" && /cell.edit/i.test(said)) return MESSAGE.editingCell;
  return MESSAGE_FOR_CODE[code ?? ""] ?? MESSAGE.hostFailed(code ? `${code}: ${said}` : said);
}
