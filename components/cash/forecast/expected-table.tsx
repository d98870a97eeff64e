import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { FormDialog } from "@/components/kit/api/form-dialog";
import { Amount, Badge, Moment, Sub, Table, TextLink } from "@/components/kit/ui";
import { Input, Textarea } from "@/components/kit/ui/form";
import { isKeptByRecord } from "@/lib/domain/cash/stock-connect";
import type { ExpectedView } from "@/lib/server/cash/forecast/list-expected";

const TONES = { open: "info", settled: "success", cancelled: "neutral" } as const;

function Actions({ item: { id, late, sourceId, memo, amount, currency } }: { item: ExpectedView }): ReactNode {
  const t = useTranslations("expected");
  const actions = [
    ...(late ? (["chase"] as const) : []),
    "settle" as const,
    ...(isKeptByRecord(sourceId) ? [] : (["cancel"] as const)),
  ];
  const summary = (
    <p className="font-medium">
      {memo} <Amount signed value={amount} currency={currency} />
    </p>
  );
  return (
    <div className="flex gap-1.5">
      {actions.map((action) => (
        <FormDialog
          key={action}
          size="sm"
          label={t(`actions.${action}`)}
          description={t(`hints.${action}`)}
          path={`/expected-items/${id}/${action}`}
          summary={summary}
        >
          {action === "settle" && <Input name="entrySeq" label={t("entrySeq")} inputMode="numeric" required />}
          <Textarea name="note" label={t("note")} required />
        </FormDialog>
      ))}
    </div>
  );
}

export function ExpectedTable({ items, mayAct }: { items: ExpectedView[]; mayAct: boolean }): ReactNode {
  const t = useTranslations();
  return (
    <Table
      label={t("expected.title")}
      rows={items}
      empty={t("expected.none")}
      columns={[
        { header: t("expected.dueAt"), cell: ({ dueAt }) => <Moment value={dueAt} /> },
        { header: t("common.type"), nowrap: true, cell: ({ kind }) => t(`cash.kinds.${kind}`) },
        {
          header: t("cash.memo"),
          className: "wrap-anywhere",
          cell: ({ memo, href, counterparty, remarks }) => (
            <>
              {href ? <TextLink href={href}>{memo}</TextLink> : memo}
              <Sub>{counterparty}</Sub>
              {remarks.map(({ action, at, by, note }, index) => (
                <Sub key={index}>
                  <Moment value={at} /> {by} · {t(`expected.actions.${action}`)} · {note}
                </Sub>
              ))}
            </>
          ),
        },
        { header: t("common.amount"), amount: ({ amount, currency }) => ({ signed: true, value: amount, currency }) },
        {
          header: t("common.status"),
          cell: ({ status, late }) => (
            <Badge tone={late ? "danger" : TONES[status]}>{t(`expected.statuses.${late ? "late" : status}`)}</Badge>
          ),
          sub: ({ entrySeq }) => entrySeq !== null && t("cash.booking.entryNumber", { seq: entrySeq }),
        },
        mayAct && { header: t("common.actions"), cell: (item) => <Actions item={item} /> },
      ]}
    />
  );
}
