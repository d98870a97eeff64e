import type { Parsed } from "@/lib/domain/platform/refusal";
import { type Cell, readDate, textOf } from "@/lib/formats/tables";
import { plain } from "@/lib/formats/tables/columns";
import { isBlank, type SheetRow } from "@/lib/formats/tables/sheet";

const DATE_LABEL = /(?:^|[\s,;])(?:(?:估值|净值|业务|数据)(?:日期?|时间)|日 *期) *:? *(\S*)/;
const DATE_IN_TEXT = /(?<!\d)20\d\d(?:\d{4}|[-./年]\d\d?[-./月]\d\d?)(?!\d)/g;

const textsOf = ({ cells }: SheetRow): string[] => cells.map((cell) => plain(textOf(cell))).filter(Boolean);

/** The texts above the heading. */
export const titleOf = (above: SheetRow[]): string[] => above.flatMap(textsOf).slice(0, 20);

/** The date beside its label, in the same cell or the next. 打印日期 is no such label. */
export function labelledDate(above: SheetRow[]): { line: number; date: Parsed<string> } | undefined {
  for (const { line, cells } of above) {
    const filled: Cell[] = cells.filter((cell) => !isBlank(cell));
    for (const [at, cell] of filled.entries()) {
      const found = DATE_LABEL.exec(plain(textOf(cell)).replace(/(?<=[\d年月]) (?=[\d年月日])/g, ""));
      if (found) return { line, date: readDate(found[1] || (filled[at + 1] ?? "")) };
    }
  }
  return undefined;
}

/** The one date that some texts mention, such as a title that ends in 20260302. */
export function dateMentioned(texts: string[]): string | undefined {
  const mentions = texts
    .filter((text) => !/打印|制表|导出|生成/.test(text))
    .flatMap((text) => text.match(DATE_IN_TEXT) ?? []);
  const [date, other] = new Set(mentions.map(readDate).flatMap((read) => (read.ok ? read.value : [])));
  return other ? undefined : date;
}
