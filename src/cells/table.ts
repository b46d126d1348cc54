import { INPUTS } from "../model/inputs";
import type { Item } from "../model/item";
import type { Period } from "../model/period";
import type { Problem } from "../model/problem";
import type { Today } from "../model/today";
import type { Doubts } from "./doubts/notes";
import type { ItemRow, ItemTable } from "./item-table";
import type { Layout } from "./layout/layout";
import type { Meanings } from "./meaning/meanings";
import type { Items } from "./values/items";
import type { SortedRows } from "./values/rows/sort-rows";
import { sourceOf, textSourcesOf } from "./values/sources";
import { todayOf } from "./values/today";

interface Stages {
  meanings: Meanings;
  items: Items;
  doubts: Doubts;
}

/** What the stages found, as one table. Whatever most calls do not need is worked out on request. */
export class Table implements ItemTable {
  readonly period: Period;
  readonly rows: ItemRow[];
  readonly hasNames: boolean;
  readonly ignored: ItemTable["ignored"];
  readonly doubts: ItemTable["doubts"];
  readonly leftOut: ItemTable["leftOut"];
  readonly list: ItemTable["list"];
  private readonly stages: Stages;

  constructor(
    { grid, headerRow, firstRow, isTurned }: Layout,
    meanings: Meanings,
    sorted: SortedRows,
    items: Items,
    doubts: Doubts,
  ) {
    const stages = { meanings, items, doubts };
    this.stages = stages;
    this.period = items.feeds.period;
    this.rows = items.names.map((name, index) => new Row(name, index, stages));
    this.hasNames = meanings.shape.nameAt >= 0;
    this.ignored = meanings.ignored;
    this.doubts = doubts.ofRange;
    this.leftOut = sorted.leftOut;
    this.list = isTurned ? undefined : { height: grid.length, headerRow, firstRow, itemRows: sorted.items };
  }

  get sources(): ItemTable["sources"] {
    const { feeds, filled } = this.stages.items;
    return feeds.all.slice(0, INPUTS.length).map((feed) => sourceOf(feed, filled));
  }

  get todaySources(): ItemTable["todaySources"] {
    const { feeds, filled } = this.stages.items;
    return feeds.all.slice(INPUTS.length).map((feed) => sourceOf(feed, filled));
  }

  get stockDoubts(): string[] {
    return this.stages.meanings.questions.filter(({ isAboutStock }) => isAboutStock).map(({ text }) => text);
  }

  get settings(): ItemTable["settings"] {
    return textSourcesOf(this.stages.meanings, this.stages.items.filled);
  }
}

class Row implements ItemRow {
  constructor(
    readonly name: string | number,
    private readonly index: number,
    private readonly stages: Stages,
  ) {}

  get item(): Item | Problem {
    return this.stages.items.itemAt(this.index);
  }

  get today(): Today {
    return todayOf(this.stages.items, this.index, this.stages.meanings.questions);
  }

  get note(): string {
    return this.stages.doubts.noteAt(this.index);
  }

  get ownNote(): string {
    return this.stages.doubts.ownNoteAt(this.index);
  }
}
