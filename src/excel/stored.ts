import { inExcel } from "./run";

const KEY = "JTC";

/** What the pane keeps in the workbook, or undefined. */
export function readStored(): Promise<unknown> {
  return inExcel(async (context) => {
    const setting = context.workbook.settings.getItemOrNullObject(KEY).load("value");
    await context.sync();
    return setting.isNullObject ? undefined : setting.value;
  });
}

export function writeStored(text: string): Promise<void> {
  return inExcel(async (context) => {
    context.workbook.settings.add(KEY, text);
    await context.sync();
  });
}
