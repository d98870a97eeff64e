"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Badge, Sub, TextLink, type Tone } from "@/components/kit/ui";
import { valuationPath } from "@/lib/domain/accounting/valuation/view";
import type { OpenFigure } from "@/lib/domain/supervision/holdings/table-entry";
import type { ImportState, TableImport } from "./use-table-imports";

const TONES: Record<ImportState, Tone> = {
  ...{ unreadable: "danger", needsFund: "warning", repeated: "warning" },
  ...{ refused: "danger", ready: "info", done: "success" },
};

/** What stands in a table's way, or what importing it will do or has done. */
export function Standing({ one }: { one: TableImport }): ReactNode {
  const t = useTranslations("holdings.import");
  const { state, table, fundCode, entered, problem, errors, notes } = one;
  const foreseen = state === "ready" && fundCode === table?.fundCode ? table : undefined;
  const { version = 1, changed = true } = entered?.items[0] ?? foreseen ?? {};
  const refusals = problem?.fields.length ? problem.fields.map(({ message }) => message) : [problem?.detail];
  const faults = [...new Set(refusals), ...errors.map(({ line, message }) => t("onLine", { line, message }))].filter(
    Boolean,
  );
  return (
    <div className="space-y-1">
      <Badge tone={changed ? TONES[state] : "neutral"}>{t(changed ? `states.${state}` : "unchanged")}</Badge>
      {changed && version > 1 && <Sub>{t(entered ? "isVersion" : "willBeVersion", { version })}</Sub>}
      {state === "repeated" && <Sub>{t("repeatedHint")}</Sub>}
      {faults.length > 0 && (
        <ul className="max-h-40 overflow-y-auto text-xs text-danger" tabIndex={faults.length > 3 ? 0 : undefined}>
          {faults.map((fault, at) => (
            <li key={at}>{fault}</li>
          ))}
        </ul>
      )}
      {notes.map(({ message }, at) => (
        <p key={at} className="text-xs text-warning">
          {message}
        </p>
      ))}
    </div>
  );
}

interface NetAssetsCheckProps {
  one: TableImport;
  disabled: boolean;
  onType: (typed: Record<string, string>) => void;
}

/** Asks for just the figures that the check of net assets needs and the table lacks. */
export function NetAssetsCheck({ one: { entry, typed, entered }, disabled, onType }: NetAssetsCheckProps): ReactNode {
  const t = useTranslations();
  if (!entry) return "—";
  const { fundCode, date, shareClasses } = entry.item;
  if (entered && shareClasses) {
    const status = (["confirmed", "differs", "awaiting"] as const).find((one) => entered.valuations[one] > 0);
    const text = status ? t(`valuation.statuses.${status}`) : t("holdings.import.unchanged");
    return <TextLink href={valuationPath(fundCode, date)}>{text}</TextLink>;
  }
  if (entry.open.length === 0) return t("holdings.import.feedsCheck");
  const labelOf = ({ shareClass, figure }: OpenFigure): string =>
    [
      shareClass && t("valuation.className", { shareClass }),
      t(figure === "netAssets" || figure === "units" ? `valuation.${figure}` : `valuation.excluded.${figure}`),
    ].join(" ");
  return (
    <div className="space-y-1">
      {entry.open.map((figure) => (
        <label key={figure.key} className="flex flex-wrap items-center justify-between gap-x-2 text-xs">
          <span>{labelOf(figure)}</span>
          <input
            className="control w-32 shrink-0 text-right tabular-nums"
            inputMode="decimal"
            autoComplete="off"
            disabled={disabled}
            value={typed[figure.key] ?? ""}
            onChange={({ target }) => onType({ ...typed, [figure.key]: target.value })}
          />
        </label>
      ))}
      {!shareClasses && <Sub>{t(entered ? "holdings.import.checkNotFed" : "holdings.import.checkNeeds")}</Sub>}
    </div>
  );
}
