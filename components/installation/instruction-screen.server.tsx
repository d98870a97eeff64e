import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { FeeAside } from "@/components/accounting/fees/instruction-panel.server";
import { ComputedBanner } from "@/components/accounting/settlement/instruction-panel.server";
import { EvidenceAside } from "@/components/audit/evidence/instruction-panel.server";
import { TimeSplitSection } from "@/components/audit/workbench/instruction-panel.server";
import { DocumentsButton } from "@/components/exchange/instruction-panels.server";
import { Actions } from "@/components/instructions/detail/actions";
import { Banners } from "@/components/instructions/detail/banners";
import { ChecksCard } from "@/components/instructions/detail/checks-card";
import type { Panel } from "@/components/instructions/detail/panel";
import { Slip } from "@/components/instructions/detail/slip";
import { Specimens } from "@/components/instructions/detail/specimens";
import { StatusBadges } from "@/components/instructions/detail/status-badges";
import { Timeline } from "@/components/instructions/detail/timeline";
import { Times } from "@/components/instructions/detail/times";
import { EarlierTermsBanner, LapsedBanner } from "@/components/instructions/panels/agreement.server";
import { BankAside, BankConflictBanner } from "@/components/instructions/panels/bank.server";
import { CalendarBanner } from "@/components/instructions/panels/calendar.server";
import { EditedBanner } from "@/components/instructions/panels/content-watch.server";
import { SaveTemplateButton } from "@/components/instructions/panels/copy.server";
import { FaultAside, FaultBanner } from "@/components/instructions/panels/faults.server";
import { LeftUnpaidBanner } from "@/components/instructions/panels/left-unpaid.server";
import { PaperBanner, PaperSection, TwinsBanner } from "@/components/instructions/panels/paper.server";
import { CorrectButton, DifferenceBanner } from "@/components/instructions/panels/resend.server";
import { ShortMoneyBanner } from "@/components/instructions/panels/short-money.server";
import { TopUpButton } from "@/components/instructions/panels/top-up.server";
import { LinkButton, Page, Split } from "@/components/kit/ui";
import { BreachBanner, MessagesSection } from "@/components/supervision/letters/instruction-panels.server";
import { type Actor, hasRole } from "@/lib/domain/platform/actor";
import { getBankSettings } from "@/lib/server/instructions/bank/settings";
import { getInstructionDetail } from "@/lib/server/instructions/queries/get-instruction-detail";
import { orNotFound } from "@/lib/server/platform/access/or-not-found";

/* Each area's panels, in the order in which the page shows them. */
const BUTTONS: Panel[] = [SaveTemplateButton, DocumentsButton, CorrectButton, TopUpButton];
const BANNERS: Panel[] = [
  LapsedBanner,
  EarlierTermsBanner,
  BankConflictBanner,
  CalendarBanner,
  EditedBanner,
  FaultBanner,
  BreachBanner,
  LeftUnpaidBanner,
  TwinsBanner,
  PaperBanner,
  DifferenceBanner,
  ComputedBanner,
  ShortMoneyBanner,
];
const SECTIONS: Panel[] = [MessagesSection, PaperSection, TimeSplitSection];
const ASIDES: Panel[] = [BankAside, EvidenceAside, FaultAside, FeeAside];

interface InstructionScreenProps {
  actor: Actor;
  id: string;
  /** Beside a queue: where a decision leads. */
  next?: string;
}

export async function InstructionScreen({ actor, id, next }: InstructionScreenProps): Promise<ReactNode> {
  const t = await getTranslations();
  const detail = await orNotFound(getInstructionDetail(actor, id));
  const { instruction, actions, checks, events } = detail;
  const settings = actions.some(({ action }) => action === "release") ? await getBankSettings(actor) : undefined;
  const isStaff = hasRole(actor, "clerk", "approver");
  const back = isStaff
    ? { href: "/queue", label: t("nav.queue") }
    : { href: "/instructions", label: t("nav.instructions") };
  const place = (panels: Panel[]): ReactNode =>
    panels.map((Part, index) => <Part key={index} actor={actor} detail={detail} />);
  return (
    <Page
      pinned
      title={instruction.number}
      back={next ? undefined : back}
      badge={<StatusBadges instruction={instruction} />}
      actions={
        <>
          {hasRole(actor, "maker") && (
            <LinkButton variant="ghost" href={`/instructions/new?copy=${instruction.id}`}>
              {t("instructionDetail.copy")}
            </LinkButton>
          )}
          {place(BUTTONS)}
          <Actions
            instruction={instruction}
            actions={actions}
            checks={checks.results}
            actorId={actor.id}
            usualWay={settings?.usualWay}
            next={next}
          />
        </>
      }
    >
      <Banners detail={detail} />
      {place(BANNERS)}
      <Split
        aside={
          <>
            <Times instruction={instruction} />
            <ChecksCard checks={checks} />
            {place(ASIDES)}
          </>
        }
      >
        <Slip detail={detail} />
        {actor.organisationKind !== "manager" && <Specimens detail={detail} />}
        {place(SECTIONS)}
        <Timeline events={events} />
      </Split>
    </Page>
  );
}
