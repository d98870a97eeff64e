import { notFound } from "next/navigation";
import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { DeadlinePreview } from "@/components/agreements/terms/deadline-preview";
import { TermsDifference } from "@/components/agreements/terms/terms-difference";
import { TermsHistory } from "@/components/agreements/terms/terms-history";
import { TermsInWords } from "@/components/agreements/terms/terms-in-words";
import { type RouteProps, titled } from "@/components/kit/shell/pages";
import { Card, formatMoment, Page, Split } from "@/components/kit/ui";
import { FUND_READERS } from "@/lib/domain/platform/actor";
import { listTermsVersions } from "@/lib/server/agreements/terms/list-versions";
import { previewBasis } from "@/lib/server/agreements/terms/preview-basis";
import { requireActor } from "@/lib/server/identity/sign-in/current-actor";
import { findFund } from "@/lib/server/platform/access/funds";
import { orNotFound } from "@/lib/server/platform/access/or-not-found";

export const generateMetadata = titled("funds.termsVersion");

export default async function TermsVersionPage({ params }: RouteProps<"code" | "version">): Promise<ReactNode> {
  const actor = await requireActor(...FUND_READERS);
  const [t, wanted] = await Promise.all([getTranslations(), params]);
  const { id, code, name } = await orNotFound(findFund(actor, wanted.code));
  const versions = await listTermsVersions(actor, id);
  const shown = versions.find(({ version }) => String(version) === wanted.version);
  if (!shown) notFound();
  const { version, effectiveAt, until, terms } = shown;
  const previous = versions.find((other) => other.version === version - 1);
  const from = formatMoment(effectiveAt);
  const aside = (
    <>
      <TermsHistory code={code} versions={versions} changes={[]} />
      <DeadlinePreview timing={terms.timing} {...await previewBasis()} />
    </>
  );
  return (
    <Page
      title={t("funds.version", { version })}
      description={
        until ? t("termsChanges.between", { from, until: formatMoment(until) }) : t("termsChanges.since", { from })
      }
      back={{ href: `/funds/${code}`, label: `${code} ${name}` }}
    >
      <Split aside={aside}>
        {previous && (
          <Card title={t("termsChanges.against", { version: previous.version })} flush>
            <TermsDifference before={previous.terms} after={terms} />
          </Card>
        )}
        <TermsInWords terms={terms} />
      </Split>
    </Page>
  );
}
