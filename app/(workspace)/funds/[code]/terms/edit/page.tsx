import { randomUUID } from "node:crypto";
import { notFound } from "next/navigation";
import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { ChangeForm } from "@/components/agreements/terms/change-form";
import { PendingChange } from "@/components/agreements/terms/terms-history";
import { type RouteProps, titled } from "@/components/kit/shell/pages";
import { Page } from "@/components/kit/ui";
import { TERMS_ADMINS } from "@/lib/domain/agreements/terms/change";
import { OFFER_NAMES, OFFER_WORDS, OFFERS } from "@/lib/domain/agreements/terms/offers";
import { listTermsChanges } from "@/lib/server/agreements/terms/list-changes";
import { listTermsVersions } from "@/lib/server/agreements/terms/list-versions";
import { previewBasis } from "@/lib/server/agreements/terms/preview-basis";
import { requireActor } from "@/lib/server/identity/sign-in/current-actor";
import { findFund } from "@/lib/server/platform/access/funds";
import { orNotFound } from "@/lib/server/platform/access/or-not-found";
import { runtime } from "@/lib/server/platform/runtime";

export const generateMetadata = titled("termsChanges.propose");

export default async function EditTermsPage({ params, searchParams }: RouteProps<"code">): Promise<ReactNode> {
  const actor = await requireActor(...TERMS_ADMINS);
  const t = await getTranslations();
  const { id, code, name, absentSide } = await orNotFound(findFund(actor, (await params).code));
  const [[base], changes, basis] = await Promise.all([
    listTermsVersions(actor, id),
    listTermsChanges(actor, id),
    previewBasis(),
  ]);
  const { installationId } = runtime();
  if (!base) notFound();
  const pending = changes.find(({ status }) => status === "pending");
  const asked = (await searchParams).offer;
  const offer = OFFER_NAMES.find((name) => name === asked);
  const offered = offer && OFFERS[offer](base.terms);
  return (
    <Page
      title={t("termsChanges.propose")}
      description={t("termsChanges.effect")}
      back={{ href: `/funds/${code}`, label: `${code} ${name}` }}
    >
      {pending ? (
        <PendingChange change={pending} />
      ) : (
        <ChangeForm
          key={`${base.id} ${offered && offer}`}
          id={randomUUID()}
          installation={installationId}
          fundCode={code}
          isAlone={absentSide !== null}
          base={base}
          basis={basis}
          draft={offered ? { grounds: t(`${OFFER_WORDS[offer]}.grounds`), terms: offered } : undefined}
        />
      )}
    </Page>
  );
}
