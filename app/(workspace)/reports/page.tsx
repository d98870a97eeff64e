import { Plus } from "lucide-react";
import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { CheckedFilters } from "@/components/instructions/list/checked-filters";
import { PrintButton } from "@/components/kit/files/print-button";
import { type RouteProps, titled } from "@/components/kit/shell/pages";
import {
  Alert,
  Button,
  Card,
  fundFilter,
  LinkButton,
  Menu,
  MenuItem,
  MenuSeparator,
  optionsOf,
  Page,
  PagedList,
} from "@/components/kit/ui";
import { ReportTabs, thingFilter } from "@/components/supervision/due/due-pieces";
import { DueTable, RoundsCard } from "@/components/supervision/due/due-tables";
import { THING_NAMES, THINGS } from "@/lib/domain/agreements/duties/things-due";
import { newMatterPath } from "@/lib/domain/agreements/matters/matter";
import { offerPath, OFFERS } from "@/lib/domain/agreements/terms/offers";
import { hasRole, PARTIES } from "@/lib/domain/platform/actor";
import { deliverPath, REGISTER_REQUEST, senderOf } from "@/lib/domain/supervision/due/deliveries";
import { listFundTerms } from "@/lib/server/agreements/terms/terms-of-funds";
import { requireActor } from "@/lib/server/identity/sign-in/current-actor";
import { answerAddress } from "@/lib/server/platform/access/answer-address";
import { listOpenFunds } from "@/lib/server/platform/access/funds";
import { requireSide } from "@/lib/server/platform/access/party-side";
import { DUE_VIEWS, dueFilterSchema, listDue } from "@/lib/server/supervision/due/list-due";

export const generateMetadata = titled("reports.title");

export default async function ReportsPage({ searchParams }: RouteProps): Promise<ReactNode> {
  const actor = await requireActor(...PARTIES);
  const side = requireSide(actor);
  const [t, funds, query] = await Promise.all([getTranslations(), listOpenFunds(actor), searchParams]);
  const { answer, problems } = await answerAddress(dueFilterSchema, query, (asked) => listDue(actor, asked));
  const { fund, thing, date } = dueFilterSchema.safeParse(query).data ?? {};
  const things = THING_NAMES.filter((one) => actor.keepsAlone || senderOf(one) === side);
  const filters = [
    fundFilter(t, funds),
    thingFilter(t),
    { name: "date", label: t("reports.periodEnd"), type: "date" as const },
    {
      ...{ name: "state", label: t("common.status"), defaultValue: date ? "all" : "open" },
      options: optionsOf(DUE_VIEWS, (view) => t(`reports.states.${view}`)),
    },
  ];
  const hasOpinions =
    thing && date && THINGS[thing].kind === "report" && answer?.items.some(({ state }) => state === "done");
  const lacksDuties = hasRole(actor, "admin") && (await listFundTerms(actor)).some(({ terms }) => OFFERS.duties(terms));
  const deliver = (
    <Button variant="primary" icon={<Plus />}>
      {t("reports.deliverOne")}
    </Button>
  );
  return (
    <Page
      title={t("reports.title")}
      description={t("reports.description")}
      actions={
        <>
          <LinkButton href="/reports/upload">{t("reports.upload.title")}</LinkButton>
          <Menu trigger={deliver}>
            {things.map((one) => (
              <MenuItem key={one} href={deliverPath(fund, { thing: one })}>
                {t(`things.${one}`)}
              </MenuItem>
            ))}
            <MenuSeparator />
            <MenuItem href={newMatterPath(REGISTER_REQUEST.name, { fund }, "due")}>
              {t("proposalKinds.register-request.name")}
            </MenuItem>
          </Menu>
        </>
      }
    >
      <ReportTabs actor={actor} />
      {lacksDuties && (
        <Alert action={<LinkButton href={offerPath("duties")}>{t("dutyOffer.title")}</LinkButton>}>
          {t("reports.notAgreed")}
        </Alert>
      )}
      <CheckedFilters filters={filters} problems={problems}>
        {hasOpinions && <PrintButton list="opinions" />}
      </CheckedFilters>
      {answer && (
        <>
          <RoundsCard rounds={answer.rounds} />
          <PagedList page={answer}>
            {(items) => (
              <Card flush>
                <DueTable items={items} side={side} />
              </Card>
            )}
          </PagedList>
        </>
      )}
    </Page>
  );
}
