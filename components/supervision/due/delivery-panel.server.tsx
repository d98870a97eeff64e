import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { PdfButton } from "@/components/kit/files/pdf-button";
import { Alert, Card, DescriptionList, LinkButton, Moment, TableCard, TextLink } from "@/components/kit/ui";
import { THINGS } from "@/lib/domain/agreements/duties/things-due";
import { type ContentOf, proposingSide } from "@/lib/domain/agreements/matters/matter";
import type { Actor } from "@/lib/domain/platform/actor";
import { beijingDate } from "@/lib/domain/platform/time";
import { DELIVERIES, deliverPath, type Delivery, keyOf } from "@/lib/domain/supervision/due/deliveries";
import type { Course, MatterView } from "@/lib/server/agreements/matters/list-matters";
import { findFund } from "@/lib/server/platform/access/funds";
import { plainReader } from "@/lib/server/platform/reader";
import { findDue } from "@/lib/server/supervision/due/find-due";
import { listOpenings, mayOpenRegisters } from "@/lib/server/supervision/due/registers";
import { DueBadges } from "./due-pieces";
import { OpenRegisterButton } from "./register-pieces";

async function Openings({ actor, course }: { actor: Actor; course: Course }): Promise<ReactNode> {
  const [t, openings] = await Promise.all([
    getTranslations("reports.readers"),
    listOpenings(course.matters.map(({ id }) => id)),
  ]);
  const readers = actor.organisationKind !== "auditor" && <TextLink href="/reports/readers">{t("title")}</TextLink>;
  return (
    <TableCard
      title={t("openings")}
      description={t((await mayOpenRegisters(actor)) ? "isLogged" : "notYou")}
      actions={readers}
      rows={openings}
      empty={t("neverOpened")}
      columns={[
        { header: t("openedBy"), cell: ({ name, organisation }) => `${name} · ${organisation}` },
        { header: t("openedAt"), cell: ({ at }) => <Moment value={at} format="seconds" /> },
      ]}
    />
  );
}

/** Above a delivery's versions: its dates, and what comes next. */
export async function DeliveryPanel({ actor, course }: { actor: Actor; course: Course }): Promise<ReactNode> {
  const { fundCode, values } = course.matters[0]?.content as ContentOf<Delivery>;
  const [t, fund, reader] = await Promise.all([
    getTranslations("reports"),
    findFund(actor, fundCode),
    plainReader(actor),
  ]);
  const item = (await findDue(reader, [fund.id], values.date)).find((one) => keyOf(one) === keyOf(values));
  const { kind, isPublished } = THINGS[values.thing];
  const mayDeliver = item?.state !== "in-review" && proposingSide(DELIVERIES[kind], actor, fund.absentSide);
  const isUnagreed = isPublished && item?.awaits && item.finishBy && item.finishBy <= beijingDate(reader.now);
  const deliver = mayDeliver && (
    <LinkButton variant={item?.awaits ? "primary" : undefined} href={deliverPath(fundCode, values)}>
      {t(item?.state === "done" ? "correct" : "deliverAgain")}
    </LinkButton>
  );
  return (
    <>
      {isUnagreed && <Alert tone="warning">{t("unagreed")}</Alert>}
      <Card title={t("dates")} actions={deliver}>
        <DescriptionList
          columns={3}
          items={[
            item && { label: t("standing"), value: <DueBadges item={item} /> },
            { label: t("deliverBy"), value: item?.deliverBy },
            { label: t(isPublished ? "publishBy" : "finishBy"), value: item?.finishBy },
          ]}
        />
      </Card>
      {kind === "register" && <Openings actor={actor} course={course} />}
    </>
  );
}

/** Beside one version: its opinion, or the way into a register. */
export async function DeliveryButtons({
  actor,
  matter: { id, status, content },
}: {
  actor: Actor;
  matter: MatterView;
}): Promise<ReactNode> {
  if (content.kind === "register") return (await mayOpenRegisters(actor)) && <OpenRegisterButton id={id} />;
  const hasOpinion = content.kind === "report" && status === "confirmed" && content.absentSide !== "custodian";
  return (
    hasOpinion && (
      <PdfButton path={`/matters/${id}/opinion`} label={(await getTranslations("reports.opinion"))("document")} />
    )
  );
}
