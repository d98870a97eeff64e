import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Badge, TableCard } from "@/components/kit/ui";
import type { FiguresPreview } from "@/lib/server/accounting/settlement/preview-figures";
import { LateBadge } from "./badges";
import { useEffectColumns } from "./effect-columns";
import { figureColumns } from "./figure-columns";

const MAX_SHOWN = 100;
const CHANGE_TONES = { new: "info", revised: "warning", unchanged: "neutral" } as const;

type Row = FiguresPreview["rows"][number];

/** Everything that needs a person's eye, and then enough of the rest to fill a screen or two. */
function worthShowing<T>(all: T[], needsEye: (item: T) => boolean): T[] {
  const flagged = all.filter(needsEye);
  return [...flagged, ...all.filter((item) => !needsEye(item))].slice(0, Math.max(MAX_SHOWN, flagged.length));
}

export function ImportPreview({
  preview: { rows, days },
}: {
  preview: Pick<FiguresPreview, "rows" | "days">;
}): ReactNode {
  const t = useTranslations("settlement");
  const effectColumns = useEffectColumns();
  const noteOf = ({ length }: unknown[]): string => (length > MAX_SHOWN ? t("import.more", { count: length }) : "");
  return (
    <>
      <TableCard
        title={t("import.rows")}
        description={noteOf(rows)}
        rows={worthShowing(rows, ({ change, late }) => change === "revised" || late)}
        columns={[
          { header: t("fundCode"), cell: ({ fundCode }) => fundCode },
          { header: t("tradeDate"), nowrap: true, cell: ({ tradeDate }) => tradeDate },
          ...figureColumns<Row>((figure) => t(`figures.${figure}`)),
          {
            header: t("revision"),
            nowrap: true,
            cell: ({ change, late }) => (
              <>
                <Badge tone={CHANGE_TONES[change]}>{t(`import.changes.${change}`)}</Badge> {late && <LateBadge />}
              </>
            ),
          },
        ]}
      />
      {days.length > 0 && (
        <TableCard
          title={t("import.effects")}
          description={noteOf(days)}
          rows={worthShowing(days, ({ effect }) => effect !== "none")}
          columns={[{ header: t("fundCode"), cell: ({ fundCode }) => fundCode }, ...effectColumns]}
        />
      )}
    </>
  );
}
