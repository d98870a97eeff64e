import { getTranslations } from "next-intl/server";
import type { Panel } from "@/components/instructions/detail/panel";
import { CorrectDialog } from "@/components/instructions/exceptions/correct-dialog";
import { DifferenceCard } from "@/components/instructions/exceptions/difference-card";
import { Button } from "@/components/kit/ui";
import { hasRole } from "@/lib/domain/platform/actor";
import { ENDED_UNPAID, OPEN } from "@/lib/domain/platform/instruction-statuses";
import type { MessageKey } from "@/lib/i18n/keys";
import { findBarToReplacing } from "@/lib/server/instructions/debts/bar-to-replacing";
import { CORRECTORS } from "@/lib/server/instructions/exceptions/correct-instruction";
import { getCorrections } from "@/lib/server/instructions/exceptions/get-corrections";
import { plainReader } from "@/lib/server/platform/reader";

export const CorrectButton: Panel = async ({ actor, detail: { instruction, actions } }) => {
  const { id, status } = instruction;
  const open = OPEN.includes(status);
  if (!hasRole(actor, ...CORRECTORS) || !(open || ENDED_UNPAID.includes(status))) return null;
  const { bar } = await findBarToReplacing(await plainReader(actor), id);
  const mayCancel = actions.some(({ action, barred }) => action === "cancel" && !barred);
  if (!bar && (mayCancel || !open)) return <CorrectDialog instruction={instruction} edits={hasRole(actor, "maker")} />;
  const t = await getTranslations();
  return (
    <span title={t(bar ? (`refusals.${bar}` as MessageKey) : "exceptions.correct.signerOnly")} className="inline-flex">
      <Button disabled>{t("exceptions.correct.label")}</Button>
    </span>
  );
};

export const DifferenceBanner: Panel = async ({ actor, detail: { instruction, related } }) =>
  related.length > 0 &&
  (await getCorrections(actor, instruction)).map((correction) => (
    <DifferenceCard key={correction.replacement.id} correction={correction} />
  ));
