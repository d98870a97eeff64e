import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { ActionButton } from "@/components/kit/api";
import { FormDialog } from "@/components/kit/api/form-dialog";
import { Badge, DescriptionList, Moment, Sub, Table, type Tone } from "@/components/kit/ui";
import { Textarea } from "@/components/kit/ui/form";
import type { ChangeStatus } from "@/lib/domain/agreements/lists/change";
import type { ChangeView } from "@/lib/server/agreements/lists/list-changes";
import { ChangeLines } from "./item-line";

const TONES: Record<ChangeStatus, Tone> = {
  pending: "warning",
  confirmed: "success",
  declined: "danger",
  withdrawn: "neutral",
};

function TakesEffect({ change: { effectiveAt, status } }: { change: ChangeView }): ReactNode {
  const t = useTranslations("lists");
  return effectiveAt || status !== "pending" ? <Moment value={effectiveAt} /> : t("atConfirmation");
}

function ChangeSummary({ change }: { change: ChangeView }): ReactNode {
  const t = useTranslations();
  const { kind, fundCode, add, note } = change.content;
  return (
    <div className="space-y-3 rounded-md border bg-sunken p-4">
      <ChangeLines kind={kind} added={add} removed={change.removed} />
      <DescriptionList
        items={[
          { label: t("lists.list"), value: [fundCode, t(`lists.kinds.${kind}`)].filter(Boolean).join(" · ") },
          { label: t("lists.from"), value: <TakesEffect change={change} /> },
          { label: t("lists.proposedBy"), value: change.proposed.by },
          note !== null && { label: t("common.remarks"), value: note },
        ]}
      />
    </div>
  );
}

function ChangeActions({ change }: { change: ChangeView }): ReactNode {
  const t = useTranslations();
  const { id, content, actions } = change;
  const shared = { size: "sm", summary: <ChangeSummary change={change} /> } as const;
  return (
    <div className="flex gap-1.5">
      {actions.includes("confirm") && (
        <ActionButton
          {...shared}
          variant="primary"
          label={t("common.confirm")}
          title={t("events.list_confirm")}
          path={`/list-changes/${id}/confirm`}
          sign={{ action: "list.confirm", content }}
          confirm={content.add.some(({ account }) => account) && t("lists.confirmHint")}
        />
      )}
      {actions.includes("decline") && (
        <FormDialog
          {...shared}
          label={t("lists.decline")}
          submitLabel={t("lists.decline")}
          path={`/list-changes/${id}/decline`}
        >
          <Textarea name="reason" label={t("common.reason")} required />
        </FormDialog>
      )}
      {actions.includes("withdraw") && (
        <ActionButton {...shared} label={t("lists.withdraw")} path={`/list-changes/${id}/withdraw`} />
      )}
    </div>
  );
}

function Who({ by, at }: { by: string; at: string }): ReactNode {
  return (
    <>
      {by}
      <Sub>
        <Moment value={at} />
      </Sub>
    </>
  );
}

export function ChangeTable({ label, changes }: { label: string; changes: ChangeView[] }): ReactNode {
  const t = useTranslations();
  return (
    <Table
      label={label}
      rows={changes}
      rowKey={({ id }) => id}
      empty={t("lists.noChanges")}
      columns={[
        {
          header: t("lists.list"),
          nowrap: true,
          cell: ({ content }) => (
            <>
              {t(`lists.kinds.${content.kind}`)}
              <Sub>{content.fundCode}</Sub>
            </>
          ),
        },
        {
          header: t("lists.change"),
          className: "wrap-anywhere",
          cell: ({ content, removed, decided }) => (
            <>
              <ChangeLines kind={content.kind} added={content.add} removed={removed} limit={2} />
              <Sub>{content.note}</Sub>
              <Sub>{decided?.reason && `${t("lists.decline")}: ${decided.reason}`}</Sub>
            </>
          ),
        },
        { header: t("lists.from"), nowrap: true, cell: (change) => <TakesEffect change={change} /> },
        { header: t("lists.proposedBy"), nowrap: true, cell: ({ proposed }) => <Who {...proposed} /> },
        {
          header: t("common.status"),
          nowrap: true,
          cell: ({ status, decided }) => (
            <>
              <Badge tone={TONES[status]}>{t(`lists.statuses.${status}`)}</Badge> {decided && <Who {...decided} />}
            </>
          ),
        },
        changes.some(({ actions }) => actions.length > 0) && {
          header: t("common.actions"),
          nowrap: true,
          cell: (change) => <ChangeActions change={change} />,
        },
      ]}
    />
  );
}
