import { getTranslations } from "next-intl/server";
import { EffectText } from "@/components/agreements/calendar/effect-text";
import type { Panel } from "@/components/instructions/detail/panel";
import { Alert } from "@/components/kit/ui";
import { UNSENT } from "@/lib/domain/platform/instruction-statuses";
import { findAffectedInstruction } from "@/lib/server/agreements/calendar/affected-instructions";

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
