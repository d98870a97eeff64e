import { notFound } from "next/navigation";
import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { ChangeSummary } from "@/components/agreements/terms/change-pieces";
import { DeadlinePreview } from "@/components/agreements/terms/deadline-preview";
import { TermsDifference } from "@/components/agreements/terms/terms-difference";
import { TermsInWords } from "@/components/agreements/terms/terms-in-words";
import { ProposalActions } from "@/components/kit/proposals/proposal-actions";
import { ProposalBadge, ProposalRecord, StoppedAlert } from "@/components/kit/proposals/proposal-pieces";
import { type RouteProps, titled } from "@/components/kit/shell/pages";
import { Alert, Card, Page, Split } from "@/components/kit/ui";
import { TERMS_CHANGE } from "@/lib/domain/agreements/terms/change";
import { listTermsChanges } from "@/lib/server/agreements/terms/list-changes";
import { listTermsVersions } from "@/lib/server/agreements/terms/list-versions";
import { previewBasis } from "@/lib/server/agreements/terms/preview-basis";
import { findTermsChange } from "@/lib/server/agreements/terms/terms-proposals";
import { requireActor } from "@/lib/server/identity/sign-in/current-actor";
import { orNotFound } from "@/lib/server/platform/access/or-not-found";

export const generateMetadata = titled("termsChanges.title");

export default async function TermsChangePage({ params }: RouteProps<"code" | "id">): Promise<ReactNode> {
  const actor = await requireActor("manager", "custodian");
  const [t, { code, id }] = await Promise.all([getTranslations("termsChanges"), params]);
  const { fundId } = await orNotFound(findTermsChange(actor, code, id));
  const [[change], versions] = await Promise.all([
    listTermsChanges(actor, fundId, id),
    listTermsVersions(actor, fundId),
  ]);
  const base = versions.find(({ version }) => version === change?.content.baseVersion);
  if (!change || !base) notFound();
  const { content, status, stoppedBy } = change;
  const aside = (
    <>
      <Card title={t("record")}>
        <ChangeSummary content={content} />
        <ProposalRecord proposal={change} />
      </Card>
      <DeadlinePreview timing={content.terms.timing} {...await previewBasis()} />
    </>
  );
  return (
    <Page
      title={t("title")}
      badge={<ProposalBadge rules={TERMS_CHANGE} status={status} />}
      back={{ href: `/funds/${code}`, label: code }}
      actions={
        <ProposalActions
          rules={TERMS_CHANGE}
          proposal={change}
          summary={<ChangeSummary content={content} />}
          confirm={{ label: t("confirm"), hint: t("effect"), success: t("confirmed") }}
        />
      }
    >
      <StoppedAlert proposal={change} />
      {status === "pending" && !stoppedBy && <Alert>{t("effect")}</Alert>}
      <Split aside={aside}>
        <Card title={t("against", { version: base.version })} flush>
          <TermsDifference before={base.terms} after={content.terms} />
        </Card>
        <details className="space-y-3">
          <summary className="link w-fit cursor-pointer">{t("whole")}</summary>
          <TermsInWords terms={content.terms} />
        </details>
      </Split>
    </Page>
  );
}
