import { randomUUID } from "node:crypto";
import { notFound } from "next/navigation";
import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { z } from "zod";
import { MatterForm } from "@/components/agreements/matters/matter-form";
import type { RouteProps } from "@/components/kit/shell/pages";
import { Alert, Page } from "@/components/kit/ui";
import { matterPath, proposingSide } from "@/lib/domain/agreements/matters/matter";
import type { Actor } from "@/lib/domain/platform/actor";
import { matterWords } from "@/lib/i18n/matter-words";
import { kindsToBegin, matterDefinitions } from "@/lib/server/agreements/matters/list-matters";
import { findMatter } from "@/lib/server/agreements/matters/matter-access";
import { listRunningFunds } from "@/lib/server/platform/access/funds";
import { orNotFound } from "@/lib/server/platform/access/or-not-found";

/** Any other parameter that names a field gives it a value to start from. */
const querySchema = z.record(z.string(), z.string()).catch({});

export async function MatterFormPage({ actor, searchParams }: { actor: Actor } & RouteProps): Promise<ReactNode> {
  const t = await getTranslations();
  const { kind = kindsToBegin(actor)[0]?.name, fund, course, ...rest } = querySchema.parse(await searchParams);
  const definition = matterDefinitions().find(({ name, ownForm }) => name === kind && !ownForm) ?? notFound();
  const begun = definition.follows && (await orNotFound(findMatter(actor, course ?? "")));
  const funds = (await listRunningFunds(actor, { id: begun?.fundId }))
    .filter(({ absentSide }) => proposingSide(definition, actor, absentSide))
    .map(({ code, name }) => ({ code, name, matterId: randomUUID() }));
  const start = Object.entries(rest).filter(
    ([name]) => !/^(rows|files?|flag|none)$/.test(definition.fields[name]?.kind ?? "none"),
  );
  const list = definition.family === "due" ? "reports" : "matters";
  const { name, hint } = matterWords(t, definition.name);
  const back = begun
    ? { href: matterPath(begun.id), label: begun.content.title }
    : { href: `/${list}`, label: t(`${list}.title`) };
  return (
    <Page narrow title={name} description={hint} back={back}>
      {funds.length > 0 ? (
        <MatterForm
          key={definition.name}
          {...{ definition, funds, courseId: begun?.courseId, start: Object.fromEntries(start) }}
          fundCode={funds.length === 1 ? funds[0]?.code : fund}
        />
      ) : (
        <Alert tone="warning">{t("matters.notYours")}</Alert>
      )}
    </Page>
  );
}
