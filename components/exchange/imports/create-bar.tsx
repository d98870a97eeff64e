"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Amount, Button, FootBar, LinkButton } from "@/components/kit/ui";
import { listHref } from "@/components/kit/ui/format";
import { CURRENCIES } from "@/lib/domain/platform/money/currency";
import { fromDecimal } from "@/lib/domain/platform/money/money";
import { canCreate, type DraftRow, stateOf } from "./draft-rows";
import type { DraftRows } from "./use-draft-rows";

interface CreateBarProps {
  drafts: DraftRows;
  /** By a fault of the whole file. */
  blocked: boolean;
  totalsDiffer: boolean;
  filename: string;
  /** Files are on their way to the rows. */
  attaching: boolean;
  onCreate: () => void;
}

const isDraft = ({ outcome }: DraftRow): boolean => outcome?.instruction?.status === "DRAFT";

/** Progress, what is about to be made, and the way on to submitting it. */
export function CreateBar({ drafts, blocked, totalsDiffer, filename, attaching, onCreate }: CreateBarProps): ReactNode {
  const t = useTranslations("imports");
  const { rows, progress, problem } = drafts;
  const checked = rows.filter(({ outcome }) => outcome).length;
  const checking = checked < rows.length;
  const work = progress ?? (checking ? { done: checked, total: rows.length } : null);
  const wanted = rows.filter(canCreate);
  const count = (state: string): number => rows.filter((row) => stateOf(row) === state).length;
  const [created, refused] = [count("created"), count("refused")];
  // A draft from an earlier import may have come under another name.
  const file = rows.some((row) => stateOf(row) === "earlier" && isDraft(row)) ? undefined : filename.trim();
  const totals = CURRENCIES.map((currency) => {
    const own = wanted.filter(({ cells }) => cells.currency === currency);
    return { currency, sum: own.reduce((sum, { cells }) => sum + fromDecimal(cells.amount ?? "", currency), 0n) };
  });

  return (
    <FootBar>
      {work && (
        <label className="flex items-center gap-2">
          <progress className="w-32 accent-primary" value={work.done} max={work.total} />
          {t(progress ? "creating" : "checking", work)}
        </label>
      )}
      {!work &&
        totals.map(
          ({ currency, sum }) =>
            sum > 0n && (
              <Amount key={currency} value={sum} currency={currency} showCurrency className="font-semibold" />
            ),
        )}
      <span role="status" className="flex flex-wrap gap-x-4 lg:ml-2">
        {created > 0 && !progress && (
          <span className="font-medium text-success">{t("created", { count: created })}</span>
        )}
        {count("earlier") === rows.length && t("nothingNew")}
        {refused > 0 && <span className="text-danger">{t("leftOut", { count: refused })}</span>}
        {blocked && <span className="text-danger">{t("blocked")}</span>}
        {totalsDiffer && <span className="text-danger">{t("totals.blocked")}</span>}
      </span>
      <div className="ml-auto flex gap-2">
        {problem && checking && <Button onClick={drafts.retry}>{t("retry")}</Button>}
        {!progress && rows.some(isDraft) && (
          <LinkButton
            href={listHref("/queue/batch", { action: "submit", origin: "import", file })}
            variant={wanted.length > 0 ? "secondary" : "primary"}
          >
            {t("toSubmit")}
          </LinkButton>
        )}
        {(wanted.length > 0 || work || refused > 0) && (
          <Button
            variant="primary"
            pending={Boolean(progress)}
            disabled={blocked || attaching}
            // Leaving a cell redraws the page, and would move this button from under the pointer in mid-click.
            onMouseDown={(event) => event.preventDefault()}
            onClick={({ currentTarget }) => {
              currentTarget.focus();
              if (!progress) onCreate();
            }}
          >
            {checking || wanted.length === 0 ? t("createAny") : t("create", { count: wanted.length })}
          </Button>
        )}
      </div>
    </FootBar>
  );
}
