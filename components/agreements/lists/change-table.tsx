import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { ByFunds } from "@/components/kit/proposals/by-funds";
import { ProposalActions } from "@/components/kit/proposals/proposal-actions";
import { ProposalBadge, WhoAndWhen } from "@/components/kit/proposals/proposal-pieces";
import { Alert, DescriptionList, Moment, Sub, Table } from "@/components/kit/ui";
import { LIST_CHANGE } from "@/lib/domain/agreements/lists/change";
import type { ChangeView } from "@/lib/server/agreements/lists/list-changes";
import { ChangeLines } from "./item-line";

function TakesEffect({
  change: { effectiveAt, status },
}: {
  change: Pick<ChangeView, "effectiveAt" | "status">;
}): ReactNode {
  const t = useTranslations("lists");
  return effectiveAt || status !== "pending" ? <Moment value={effectiveAt} /> : t("atConfirmation");
}

export function ListChangeSummary({ change }: { change: ChangeView }): ReactNode {
  const t = useTranslations();
  const { kind, fundCode, add, note, sharedList } = change.content;
  return (
    <div className="space-y-3 rounded-md border bg-sunken p-4">
      <ChangeLines kind={kind} added={add} removed={change.removed} />
      <DescriptionList
        items={[
          {
            label: t("lists.list"),
            value: [fundCode, t(`lists.kinds.${kind}`), sharedList?.name].filter(Boolean).join(" · "),
          },
          { label: t("lists.from"), value: <TakesEffect change={change} /> },
          { label: t("proposals.proposedBy"), value: change.proposed.by },
          note !== null && { label: t("common.remarks"), value: note },
        ]}
      />
    </div>
  );
}

/** Pending changes to many funds' lists, once for all the funds in which they are the same. */
export function ListChangeSummaries({ changes }: { changes: ChangeView[] }): ReactNode {
  const t = useTranslations("lists");
  const items = changes.map(({ content: { fundCode, kind, add, note }, removed, effectiveAt, status }) => ({
    fundCode: fundCode ?? "",
    shown: { kind, add, note, effectiveAt, status, removed: removed.toSorted((a, b) => a.name.localeCompare(b.name)) },
  }));
  return (
    <>
      <ByFunds
        items={items}
        render={({ kind, add, removed, note, ...change }) => (
          <div className="space-y-2 rounded-md border bg-sunken p-3">
            <ChangeLines kind={kind} added={add} removed={removed} />
            <Sub>
              {t(`kinds.${kind}`)} · {t("from")} <TakesEffect change={change} /> {note && `· ${note}`}
            </Sub>
          </div>
        )}
      />
      {items.some(({ shown }) => shown.add.some(({ account }) => account)) && (
        <Alert tone="warning">{t("confirmHint")}</Alert>
      )}
    </>
  );
}

export function ChangeTable({ label, changes }: { label: string; changes: ChangeView[] }): ReactNode {
  const t = useTranslations();
  return (
    <Table
      label={label}
      rows={changes}
      empty={t("lists.noChanges")}
      columns={[
        {
          header: t("lists.list"),
          nowrap: true,
          cell: ({ content }) => t(`lists.kinds.${content.kind}`),
          sub: ({ content }) => [content.fundCode, content.sharedList?.name].filter(Boolean).join(" · "),
        },
        {
          header: t("lists.change"),
          className: "wrap-anywhere",
          cell: ({ content, removed, decided }) => (
            <>
              <ChangeLines kind={content.kind} added={content.add} removed={removed} limit={2} />
              <Sub>{content.note}</Sub>
              <Sub>{decided?.reason && `${t("proposals.decline")}: ${decided.reason}`}</Sub>
            </>
          ),
        },
        { header: t("lists.from"), nowrap: true, cell: (change) => <TakesEffect change={change} /> },
        { header: t("proposals.proposedBy"), nowrap: true, cell: ({ proposed }) => <WhoAndWhen {...proposed} /> },
        {
          header: t("common.status"),
          nowrap: true,
          cell: ({ status, decided }) => (
            <>
              <ProposalBadge rules={LIST_CHANGE} status={status} /> {decided && <WhoAndWhen {...decided} />}
            </>
          ),
        },
        changes.some(({ actions }) => actions.length > 0) && {
          header: t("common.actions"),
          nowrap: true,
          cell: (change) => (
            <ProposalActions
              size="sm"
              rules={LIST_CHANGE}
              proposal={change}
              summary={<ListChangeSummary change={change} />}
              confirm={{
                label: t("common.confirm"),
                title: t("events.list_confirm"),
                hint: change.content.add.some(({ account }) => account) && t("lists.confirmHint"),
              }}
            />
          ),
        },
      ]}
    />
  );
}
