import { CAPACITY, count } from "../model/capacity";
import { refuse } from "../model/errors";
import type { Job } from "../model/job";
import { readBlock } from "./block";
import { HeaderFinder, type Header, type Hit } from "./headers";
import { ItemTable, lastTableRow } from "./item-table";
import { readLeadTable } from "./lead-table";
import { holdsNumber } from "./numbers";
import type { Joined } from "./pairs";
import type { Findings, Part } from "./parts";
import { isEmpty, place, widthOf, type Rectangle, type Row, type Source } from "./source";

/** What one range holds. Its parts come before its table, so that an item's own cells win. */
export interface Layout {
  parts: Part[];
  table: ItemTable | undefined;
}

const PAUSE_EVERY_CELLS = 2_000;

/** A range of data whose first row is already data. Codes such as "A1" or "CS" in it are no labels. */
function lacksHeader({ cells }: Source, hits: readonly Hit[]): boolean {
  const rows = cells.slice(0, 50).filter((row) => !row.every(isEmpty));
  const symbols = new Set(hits.filter(({ label }) => !label.input.component).map(({ label }) => label.input));
  if (hits.some(({ label }) => !label.bare) || 2 * symbols.size >= rows.length) return false;
  return rows.every((row) => row.some(holdsNumber)) && rows[0].filter(holdsNumber).length >= 2;
}

function* hasCellsFrom({ cells, more }: Source, first: number): Job<boolean> {
  for (let row = first; row < cells.length; row++) {
    if (row % PAUSE_EVERY_CELLS === 0) yield 0;
    if (!cells[row].every(isEmpty)) return true;
  }
  for (const row of more?.() ?? []) if (!row.every(isEmpty)) return true;
  return false;
}

/** Finds the item table, lead-time tables and block in a range. */
export function* readLayout({ source: given, headed }: Joined, findings: Findings): Job<Layout> {
  const { vocabulary } = findings;
  let source = given;
  const finder = new HeaderFinder(source.cells, vocabulary);
  const areas: Rectangle[] = [];
  const taken = (row: number, column: number): boolean => {
    for (const area of areas) {
      if (row >= area.top && row <= area.bottom && column >= area.left && column <= area.right) return true;
    }
    return false;
  };
  const blockHits: Hit[] = [];
  const leadTables: Part[] = [];
  let table: ItemTable | undefined;

  function* claim(header: Header): Job<void> {
    let bottom = Infinity;
    if (header.kind === "lead times") {
      if (leadTables.length > 0) {
        refuse(`There is a second lead-time table in ${place(source, header.row, header.left)}. Select one of them.`);
      }
      if (source.more) source = { ...source, cells: [...source.cells, ...source.more()], more: undefined };
      const leadTable = yield* readLeadTable(source, header, findings);
      leadTables.push(leadTable);
      bottom = leadTable.bottom;
    } else if (table) {
      refuse(`There is a second item table in ${place(source, header.row, header.left)}. Select one of them.`);
    } else {
      bottom = yield* lastTableRow(source, header, vocabulary);
      table = new ItemTable(source, header, bottom);
    }
    areas.push({ top: header.row, bottom, left: header.left, right: header.right });
  }

  let rows = Math.min(source.cells.length, CAPACITY.labelRows);
  const width = widthOf(source.cells.slice(0, rows));
  let sincePause = 0;
  for (let row = 0; row < rows; row++) {
    const cells: Row = source.cells[row];
    if ((sincePause += cells.length) > PAUSE_EVERY_CELLS) yield (sincePause = 0);
    let hits: Hit[] = [];
    for (let column = 0; column < cells.length; column++) {
      const label = typeof cells[column] === "string" && !taken(row, column) ? vocabulary.labelIn(cells[column]) : null;
      if (label) hits.push({ label, row, column });
    }
    let header =
      hits.length > 0
        ? finder.find(hits, headed && row === 0)
        : areas.length > 0
          ? undefined
          : finder.findHistoryOnly(row);
    while (header) {
      yield* claim(header);
      hits = hits.filter((hit) => !taken(row, hit.column));
      header = finder.find(hits, false);
    }
    blockHits.push(...hits);
    // Nothing is left to search below a table that fills the width.
    if (table?.bottom === Infinity && table.header.left === 0 && table.header.right >= width - 1) rows = row;
  }

  const unknown =
    areas.length === 0 && blockHits.every(({ label }) => label.bare) ? finder.findUnknown(blockHits) : undefined;
  if (unknown) {
    blockHits.length = 0;
    yield* claim(unknown);
  }
  if (table?.bottom !== Infinity) {
    if (areas.length === 0 && lacksHeader(source, blockHits)) {
      refuse(
        `There is no header row in ${source.name}: its first row is already data. ` +
          'Add a row of labels above it, such as "Item", "Annual demand" and "Unit purchase cost".',
      );
    }
    if (yield* hasCellsFrom(source, Math.max(rows, ...areas.map((area) => area.bottom + 1)))) {
      refuse(
        `Labels are sought in the first ${count(CAPACITY.labelRows)} rows of ${source.name}, and it has cells below those that are in no table. ` +
          "Select one block, or one table from its header row.",
      );
    }
  }
  const block = readBlock(source, blockHits, rows, taken, findings);
  if (table) yield* table.survey(findings);
  return { parts: [block, ...leadTables], table };
}
