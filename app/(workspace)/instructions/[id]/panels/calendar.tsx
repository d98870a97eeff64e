import { getTranslations } from "next-intl/server";
import { EffectText } from "@/components/calendar/effect-text";
import { Alert } from "@/components/ui";
import { UNSENT } from "@/lib/domain/instructions/status";
import { findAffectedInstruction } from "@/lib/server/calendar/affected-instructions";
import type { Panel } from "../panel";

export const CalendarBanner: Panel = async ({ actor, detail }) => {
  const affected = await findAffectedInstruction(actor, detail.instruction.id);
  if (!affected) return null;
  const t = await getTranslations("calendar.affected.cures");
  return (
    <Alert tone="warning" title={<EffectText affected={affected} />}>
      {t(UNSENT.includes(affected.status) ? "unsent" : affected.effect.kind)}
    </Alert>
  );
};
