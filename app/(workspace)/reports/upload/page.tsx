import { randomUUID } from "node:crypto";
import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { z } from "zod";
import { type RouteProps, titled } from "@/components/kit/shell/pages";
import { FilterBar, optionsOf, Page } from "@/components/kit/ui";
import { BulkUpload } from "@/components/supervision/due/bulk-upload";
import { THING_NAMES, THINGS } from "@/lib/domain/agreements/duties/things-due";
import { proposingSide } from "@/lib/domain/agreements/matters/matter";
import { PARTIES } from "@/lib/domain/platform/actor";
import { dateText } from "@/lib/domain/platform/text";
import { beijingDate } from "@/lib/domain/platform/time";
import { DELIVERIES, senderOf } from "@/lib/domain/supervision/due/deliveries";
import { isOwed } from "@/lib/domain/supervision/due/due-item";
import { lastPeriodEnd } from "@/lib/domain/supervision/due/periods";
import { requireActor } from "@/lib/server/identity/sign-in/current-actor";
import { listRunningFunds } from "@/lib/server/platform/access/funds";
import { plainReader } from "@/lib/server/platform/reader";
import { findDue } from "@/lib/server/supervision/due/find-due";

const querySchema = z.object({
  thing: z.enum(THING_NAMES).optional().catch(undefined),
  date: dateText.optional().catch(undefined),
});

export const generateMetadata = titled("reports.upload.title");

export default async function UploadReportsPage({ searchParams }: RouteProps): Promise<ReactNode> {
  const actor = await requireActor(...PARTIES);
  const [t, reader, all, query] = await Promise.all([
    getTranslations(),
    plainReader(actor),
    listRunningFunds(actor),
    searchParams,
  ]);
  const usual = actor.organisationKind === "manager" ? "quarterly" : "depositConfirmation";
  const things = THING_NAMES.filter(
    (one) => !THINGS[one].isNamed && (actor.keepsAlone || senderOf(one) === actor.organisationKind),
  );
  const asked = querySchema.parse(query);
  const thing = things.find((one) => one === asked.thing) ?? usual;
  const today = beijingDate(reader.now);
  const date = asked.date ?? lastPeriodEnd(THINGS[thing].cycles[0], today) ?? today;
  const funds = all.filter(({ absentSide }) => proposingSide(DELIVERIES[THINGS[thing].kind], actor, absentSide));
  const due = await findDue(
    reader,
    funds.map(({ id }) => id),
    date,
  );
  const owing = due.filter((item) => item.thing === thing && isOwed(item));
  return (
    <Page
      title={`${t("reports.upload.title")} · ${t(`things.${thing}`)} ${date}`}
      description={t("reports.upload.description")}
      back={{ href: "/reports", label: t("reports.title") }}
    >
      <FilterBar
        filters={[
          {
            name: "thing",
            label: t("reports.thing"),
            className: "w-56",
            defaultValue: usual,
            options: optionsOf(things, (one) => t(`things.${one}`)),
          },
          { name: "date", label: t("reports.periodEnd"), type: "date", defaultValue: date },
        ]}
      />
      <BulkUpload
        {...{ thing, date }}
        funds={funds.map(({ code, name }) => ({ code, name, matterId: randomUUID() }))}
        owing={owing.map(({ fundCode }) => fundCode)}
      />
    </Page>
  );
}
