import { classesOf, exclusionsOf } from "@/lib/domain/accounting/valuation/figures";
import { securityKey, subjectKey } from "@/lib/domain/agreements/limits/fund-day";
import type { FeeExclusion } from "@/lib/domain/agreements/terms/money-terms";
import type { Terms } from "@/lib/domain/agreements/terms/terms";
import { fen, isZero, yuan } from "@/lib/domain/platform/money/money";
import type { TableRead } from "./table-read";

/** What a fund's check of net assets asks for. */
export interface Asked {
  shareClasses: (string | null)[];
  exclusions: FeeExclusion[];
  targetEtf?: string;
}

export const askedBy = (terms: Terms): Asked => ({
  shareClasses: classesOf(terms),
  exclusions: exclusionsOf(terms),
  targetEtf: terms.supervision?.targetEtf ?? undefined,
});

export type ClassFigure = "netAssets" | "units" | FeeExclusion;

/** Null is a figure that the table does not settle, and that a person must give. */
export interface ClassLine {
  shareClass: string | null;
  figures: Partial<Record<ClassFigure, string | null>>;
}

const NIL = "0.00";

/** A wrong exclusion would overcharge the fund, so it is given only where the holdings leave no doubt. */
function excluded({ holdings }: TableRead, { targetEtf, shareClasses }: Asked, kind: FeeExclusion): string | null {
  const funds = holdings.filter((one) => one.class === "fund");
  if (holdings.some((one) => one.class === "other" && !one.facts?.assetType)) return null;
  if (funds.length === 0) return NIL;
  // How a holding is shared between classes is the accountant's to say.
  if (kind !== "target-etf" || !targetEtf || shareClasses.length > 1) return null;
  const held = funds.filter((one) => [securityKey(one), subjectKey(one.code)].includes(subjectKey(targetEtf)));
  return held.length > 0 ? yuan(held.reduce((sum, { value }) => sum + fen(value), 0n)) : null;
}

function figuresOfClass(table: TableRead, shareClass: string, asked: Asked): { netAssets?: string; units?: string } {
  const shown = table.classes.find(({ letter }) => letter === shareClass);
  if (shown)
    return shown.netAssets && !shown.units && table.classes.length === 1
      ? { ...shown, units: table.units ?? undefined }
      : shown;
  // A class that nobody holds is left out of a table whose other classes make up the whole fund.
  const isWhole = table.classes.every(
    ({ letter, netAssets }) => netAssets && asked.shareClasses.includes(letter ?? ""),
  );
  return table.classes.length > 0 && isWhole ? { netAssets: NIL, units: NIL } : {};
}

/** The table's figures for the check of net assets, a line for each class that the terms name. */
export function classLinesOf(table: TableRead, asked: Asked): ClassLine[] {
  return asked.shareClasses.map((shareClass) => {
    const { netAssets = null, units = null } =
      shareClass === null || asked.shareClasses.length === 1 ? table : figuresOfClass(table, shareClass, asked);
    const isEmpty = netAssets !== null && isZero(netAssets);
    const exclusions = asked.exclusions.map((kind) => [kind, isEmpty ? NIL : excluded(table, asked, kind)]);
    const known = units !== null && isZero(units) === isEmpty ? units : null;
    return { shareClass, figures: { netAssets, units: known, ...Object.fromEntries(exclusions) } };
  });
}
