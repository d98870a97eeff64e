import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { FormDialog } from "@/components/kit/api/form-dialog";
import { Amount, Card, DescriptionList, formatMoment, Moment, StatusBadge, Table } from "@/components/kit/ui";
import { Textarea } from "@/components/kit/ui/form";
import type { CashLineView } from "@/lib/server/instructions/exceptions/get-cash-line";
import type { InstructionView } from "@/lib/server/instructions/lifecycle/view";

function Ahead({ line: { ahead, aheadCount, currency } }: { line: CashLineView }): ReactNode {
  const t = useTranslations();
  const label = useTranslations("exceptions.line");
  return (
    <>
      <Table
        label={label("ahead")}
        rows={ahead}
        rowHref={({ id }) => `/instructions/${id}`}
        columns={[
          { header: label("ahead"), nowrap: true, cell: ({ number }) => number },
          { header: t("common.instructionType"), cell: ({ type }) => t(`types.${type}`) },
          { header: label("payee"), className: "wrap-anywhere", cell: ({ payeeName }) => payeeName },
          { header: label("arrival"), nowrap: true, cell: ({ arrival }) => <Moment value={arrival} format="short" /> },
          { header: t("common.status"), cell: ({ status }) => <StatusBadge status={status} /> },
          { header: t("common.amount"), amount: ({ amount }) => ({ value: amount, currency }) },
        ]}
      />
      {aheadCount > ahead.length && <p className="text-muted">{label("more", { count: aheadCount - ahead.length })}</p>}
    </>
  );
}

interface CashLineCardProps {
  line: CashLineView;
  instruction: InstructionView;
  clause: string;
  mayKeep: boolean;
}

export function CashLineCard({ line, instruction, clause, mayKeep }: CashLineCardProps): ReactNode {
  const t = useTranslations("exceptions.line");
  const { currency, kept, shortfall, shortfallInLine } = line;
  const waiting = instruction.status === "AWAITING_FUNDS";
  const figure = (value: string | null, lacking = false): ReactNode => (
    <Amount value={value} currency={currency} className={`text-base font-semibold ${lacking ? "text-danger" : ""}`} />
  );
  const decision = kept
    ? t("kept", { name: kept.authorName, at: formatMoment(kept.at), text: kept.text })
    : t("choose");
  return (
    <Card
      title={t("title")}
      description={
        waiting &&
        t(line.automatic ? "automatic" : "onNotice", { clause, deadline: formatMoment(instruction.deadline) })
      }
      actions={
        waiting &&
        mayKeep &&
        !kept && (
          <FormDialog label={t("keep")} description={t("keepHint")} path={`/instructions/${instruction.id}/keep`}>
            <Textarea name="text" label={t("keepText")} required />
          </FormDialog>
        )
      }
    >
      <DescriptionList
        columns={4}
        items={[
          { label: t("available"), value: figure(line.available) },
          { label: t("shortfall"), value: figure(shortfall, true) },
          { label: t("aheadTotal", { count: line.aheadCount }), value: figure(line.aheadTotal) },
          { label: t("shortfallInLine"), value: figure(shortfallInLine, true) },
        ]}
      />
      {waiting && <p className="font-medium wrap-anywhere">{shortfallInLine ? decision : t("funded")}</p>}
      {line.aheadCount > 0 && <Ahead line={line} />}
    </Card>
  );
}
