import { getTranslations } from "next-intl/server";
import type { Actor } from "@/lib/domain/platform/actor";
import { notFound } from "@/lib/domain/platform/refusal";
import { isException } from "@/lib/domain/supervision/checklists/checklist";
import { findChecklist, getChecklist } from "@/lib/server/supervision/checklists/list-checklists";

/** A letter about a checklist's exceptions, for its sender to edit. Its id is what ties the two together. */
export async function letterAboutChecklist(
  actor: Actor,
  checklistId: string,
): Promise<Record<"id" | "fundCode" | "subject" | "text", string>> {
  const t = await getTranslations("checklists.letter");
  const { letterId } = await findChecklist(actor, checklistId);
  if (actor.organisationKind !== "custodian") throw notFound();
  const { content, answers, fundName } = await getChecklist(actor, checklistId);
  const { fundCode, from, to } = content;
  const findings = answers.filter(isException).map(({ id, note = "" }, index) => {
    const { text = "", clause = "" } = content.items.find((item) => item.id === id) ?? {};
    return t("item", { number: index + 1, text, clause, note });
  });
  const text = [t("opening", { fundName, from, to }), ...findings, t("closing")].join("\n\n");
  return { id: letterId, fundCode, subject: t("subject", { from, to }), text };
}
