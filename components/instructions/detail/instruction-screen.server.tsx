import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { ASIDES, BANNERS, BUTTONS, SECTIONS } from "@/components/installation/instruction-panels.server";
import { LinkButton, Page, Split } from "@/components/kit/ui";
import { type Actor, hasDuty } from "@/lib/domain/platform/actor";
import { getBankSettings } from "@/lib/server/instructions/bank/settings";
import { getInstructionDetail } from "@/lib/server/instructions/queries/get-instruction-detail";
import { orNotFound } from "@/lib/server/platform/access/or-not-found";
import { Actions } from "./actions";
import { Banners } from "./banners";
import { ChecksCard } from "./checks-card";
import type { Panel } from "./panel";
import { Slip } from "./slip";
import { Specimens } from "./specimens";
import { StatusBadges } from "./status-badges";
import { Timeline } from "./timeline";
import { Times } from "./times";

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
  const atDesk = hasDuty(actor, "clerk", "approver");
  const back = atDesk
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
          {hasDuty(actor, "maker") && (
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
