import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { Alert, Moment, TextLink } from "@/components/kit/ui";
import { revealed } from "@/components/kit/ui/revealed";
import { setbacksOf } from "@/lib/domain/instructions/exceptions/setbacks";
import { MISTYPED, REASON_CODES } from "@/lib/domain/instructions/reason-codes";
import type { Actor } from "@/lib/domain/platform/actor";
import type { InstructionView } from "@/lib/server/instructions/lifecycle/view";
import { listEvents } from "@/lib/server/instructions/queries/list-events";

interface WhyRefusedProps {
  actor: Actor;
  instruction: Pick<InstructionView, "id" | "number">;
  /** It is the draft in the form, and not an original that the form corrects. */
  isOwn?: boolean;
}

/** Above a correction's form: who stopped the instruction, when and why. Nothing, if nobody did. */
export async function WhyRefused({ actor, instruction: { id, number }, isOwn }: WhyRefusedProps): Promise<ReactNode> {
  const [t, events] = await Promise.all([getTranslations(), listEvents(actor, id)]);
  const setbacks = setbacksOf(events);
  if (setbacks.length === 0) return null;

  function kindOf(code: string | undefined): string | undefined {
    const known = ([...REASON_CODES, MISTYPED] as const).find((one) => one === code);
    return known ? t(`reasonCodes.${known}`) : code;
  }

  const open = (
    <TextLink href={`/instructions/${id}`} target="_blank" className="ml-2 inline-block font-normal">
      {t("whyRefused.open")}
    </TextLink>
  );
  const title = isOwn ? (
    t("instructionForm.returned")
  ) : (
    <>
      {t("whyRefused.title", { number })}
      {open}
    </>
  );
  return (
    <Alert tone="warning" title={title}>
      {setbacks.map(({ action, at, by, reason, reasonCode }, index) => (
        <p key={index}>
          {revealed(
            [!(isOwn && action === "return") && t(`whyRefused.steps.${action}`), kindOf(reasonCode), reason]
              .filter(Boolean)
              .join(" · "),
          )}{" "}
          <span className="ml-1 inline-block text-xs text-muted">
            {by} <Moment value={at} />
          </span>
        </p>
      ))}
    </Alert>
  );
}
