import { z } from "zod";
import { valuesSchema } from "@/lib/domain/agreements/matters/fields";
import type { MatterContent, MatterDraft } from "@/lib/domain/agreements/matters/matter";
import type { Side } from "@/lib/domain/platform/actor";
import { parse } from "@/lib/domain/platform/parse";
import { conflict, refusal } from "@/lib/domain/platform/refusal";
import { beijingDate } from "@/lib/domain/platform/time";
import { termsOf } from "@/lib/server/agreements/terms/terms-of";
import { FUND_REF } from "@/lib/server/platform/access/funds";
import type { Reader } from "@/lib/server/platform/reader";
import { kindNamed, OLDEST_MATTER_FIRST, type Setting } from "./kind";

/** Without a `courseId`, for a matter that begins a course. */
export async function settingOf(reader: Reader, fundId: string, side: Side, courseId?: string): Promise<Setting> {
  const { tx, now, actor, calendarVersion, installationId } = reader;
  const select = { ...FUND_REF, termsId: true };
  const { termsId, ...fund } = await tx.fund.findUniqueOrThrow({ where: { id: fundId }, select });
  const where = { fundId, courseId, status: "confirmed" } as const;
  const course = courseId ? await tx.matter.findMany({ where, orderBy: OLDEST_MATTER_FIRST }) : [];
  const terms = await termsOf(tx, termsId ?? "");
  return { tx, now, actor, calendarVersion, installationId, fund, terms, today: beijingDate(now), side, course };
}

/** What is signed, and the key that it is stored under. */
export async function drawUpMatter(
  setting: Setting,
  { id, kind: name, courseId, values: sent }: MatterDraft,
): Promise<{ content: MatterContent; key: string | null }> {
  const kind = kindNamed(name);
  const { fields, follows } = kind.definition;
  const [first] = setting.course;
  if (follows ? !follows.includes(first?.kind ?? "") : courseId) throw refusal("MATTER_WRONG_COURSE", {}, "courseId");
  if (kind.isOpen?.(setting) === false) throw conflict("MATTER_NOT_OPEN");
  const { values } = parse(z.object({ values: valuesSchema(fields) }), { values: sent });
  const { date, title, key = null, found = {} } = await kind.drawUp(setting, values as never);
  const { fund, side, installationId: installation } = setting;
  const place = { fundCode: fund.code, fundName: fund.name, side, absentSide: fund.absentSide };
  const what = { kind: name, courseId: courseId ?? id, date, title, values, found };
  return { key, content: { format: 1, installation, id, ...place, ...what } };
}
