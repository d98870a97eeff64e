import type { z } from "zod";
import { type Asked, type ClassFigure, classLinesOf } from "./class-figures";
import type { holdingsItemSchema } from "./entry";
import { holdingsToEnter, type TableRead } from "./table-read";

/** A figure for the check of net assets that a table does not give. */
export interface OpenFigure {
  key: string;
  shareClass: string | null;
  figure: ClassFigure;
}

export interface TableEntry {
  /** An item of POST /holdings. It has share classes only once every open figure has been typed. */
  item: z.input<typeof holdingsItemSchema>;
  open: OpenFigure[];
}

/** What importing a table into a fund would send. `typed` are a person's answers, by each open figure's key. */
export function entryOf(
  table: TableRead & { fileName: string },
  fund: Asked & { code: string },
  typed: Readonly<Record<string, string>> = {},
): TableEntry {
  const open: OpenFigure[] = [];
  const shareClasses = classLinesOf(table, fund).map(({ shareClass, figures }) => {
    function valueOf(figure: ClassFigure): string {
      const key = `${shareClass ?? ""}:${figure}`;
      if (!figures[figure]) open.push({ key, shareClass, figure });
      return figures[figure] ?? typed[key] ?? "";
    }
    const [netAssets, units] = [valueOf("netAssets"), valueOf("units")];
    return {
      shareClass,
      netAssets,
      units,
      excluded: Object.fromEntries(fund.exclusions.map((kind) => [kind, valueOf(kind)])),
    };
  });
  const item = {
    ...{ fundCode: fund.code, date: table.date ?? "", fileName: table.fileName },
    ...{ totalAssets: table.totalAssets ?? "", liabilities: table.liabilities ?? "", netAssets: table.netAssets ?? "" },
    holdings: holdingsToEnter(table, fund.code),
    ...(open.every(({ key }) => typed[key]?.trim()) && { shareClasses }),
  };
  return { item, open };
}
