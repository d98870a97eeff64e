import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { CloseProposal } from "@/components/agreements/funds/close-proposal";
import { ActionButton } from "@/components/kit/api";
import type { TermsChangeContent } from "@/lib/domain/agreements/terms/change";
import { ChangeSummary } from "./change-pieces";

/** For an admin: `own` says whether their side proposed it. */
export function ChangeActions({ content, own }: { content: TermsChangeContent; own: boolean }): ReactNode {
  const t = useTranslations("termsChanges");
  const path = `/funds/${content.fundCode}/terms/changes/${content.id}`;
  const way = own ? "withdraw" : "decline";
  const summary = <ChangeSummary content={content} />;
  return (
    <>
      <CloseProposal way={way} path={path} sign={{ action: `terms.${way}`, content }} summary={summary} />
      {!own && (
        <ActionButton
          label={t("confirm")}
          variant="primary"
          path={`${path}/confirm`}
          sign={{ action: "terms.confirm", content }}
          summary={summary}
          confirm={t("effect")}
          success={t("confirmed")}
        />
      )}
    </>
  );
}
