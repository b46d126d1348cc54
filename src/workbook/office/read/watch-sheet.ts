/** Sorting and recalculation change a sheet without an edit. Resolves to the function that stops it. */
export async function watchSheet(
  context: Excel.RequestContext,
  name: string,
  onChange: () => void,
): Promise<() => void> {
  const sheet = context.workbook.worksheets.getItem(name).load("id");
  await context.sync();
  let isWatching = true;
  const tell = async (): Promise<void> => (isWatching ? onChange() : undefined);
  const handlers = [
    sheet.onChanged.add(tell),
    sheet.onCalculated.add(tell),
    sheet.onRowSorted.add(tell),
    context.workbook.worksheets.onDeleted.add(async ({ worksheetId }) =>
      worksheetId === sheet.id ? tell() : undefined,
    ),
  ];
  await context.sync().catch((error: unknown) => {
    isWatching = false;
    throw error;
  });
  return () => {
    isWatching = false;
    for (const handler of handlers) handler.remove();
    // If Excel refuses, as for a sheet that is gone, the handlers stay but do nothing.
    context.sync().catch(() => undefined);
  };
}
