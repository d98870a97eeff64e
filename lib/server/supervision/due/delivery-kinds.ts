import { type ThingName, THINGS } from "@/lib/domain/agreements/duties/things-due";
import type { ValuesIn } from "@/lib/domain/agreements/matters/matter";
import { attempt, conflict, invalid, refusal } from "@/lib/domain/platform/refusal";
import { DELIVERIES, type Delivery, keyOf, REGISTER_REQUEST } from "@/lib/domain/supervision/due/deliveries";
import { answerDateOf, cycleOf, requirePeriodEnd } from "@/lib/domain/supervision/due/due-dates";
import { otherPeriodIn } from "@/lib/domain/supervision/due/report-names";
import { translate } from "@/lib/i18n/translate";
import { calendarOf } from "@/lib/server/agreements/calendar/load-calendar";
import { type MatterKind, matterKind, type MatterOf, type Setting } from "@/lib/server/agreements/matters/kind";

type Values = ValuesIn<Delivery>;

const titleOf = (thing: ThingName, ...rest: (string | undefined)[]): string =>
  [translate("zh", `things.${thing}`), ...rest].filter(Boolean).join(" ");

function checkDate({ terms, today }: Setting, { thing, date }: Values): void {
  requirePeriodEnd(terms, thing, date, "values.date");
  const isEvent = cycleOf(terms, thing) === "event";
  if (date > today && !THINGS[thing].isAhead)
    throw refusal(isEvent ? "EVENT_TO_COME" : "PERIOD_TO_COME", { date }, "values.date");
  const { effectiveDate } = terms.supervision;
  if (!isEvent && effectiveDate && date < effectiveDate)
    throw refusal("PERIOD_BEFORE_FUND", { effectiveDate }, "values.date");
}

/** Among 150 alike, the likeliest slip is last quarter's file, or a neighbour's. */
async function checkFile({ tx, fund }: Setting, values: Values): Promise<void> {
  const { thing, date, file } = values;
  const named = otherPeriodIn(file.name, thing, date);
  if (named)
    throw refusal("FILE_OF_OTHER_PERIOD", { name: file.name, period: titleOf(named.thing, named.date) }, "values.file");
  if (THINGS[thing].kind !== "report" || THINGS[thing].isNamed) return;
  const links = await tx.fileLink.findMany({ where: { sha256: file.sha256, ownerKind: "matter" } });
  const other = await tx.matter.findFirst({
    where: {
      ...{ id: { in: links.map(({ ownerId }) => ownerId) }, kind: "report", status: { in: ["pending", "confirmed"] } },
      // Both sides may read the refusal, so it names only a fund that they share.
      fund: { managerId: fund.managerId, custodianId: fund.custodianId },
      NOT: { fundId: fund.id, key: keyOf(values) },
    },
  });
  if (other)
    throw refusal(
      "FILE_DELIVERED_ELSEWHERE",
      { fund: other.content.fundCode, title: other.content.title },
      "values.file",
    );
}

async function checkCorrection({ tx, fund }: Setting, values: Values): Promise<void> {
  const where = { fundId: fund.id, key: keyOf(values), status: "confirmed" } as const;
  const signed = (await tx.matter.findFirst({ where, orderBy: { seq: "desc" } })) as MatterOf<Delivery> | null;
  if (!signed) return;
  if (signed.content.values.file.sha256 === values.file.sha256) throw conflict("ALREADY_DELIVERED");
  if (!values.note) throw refusal("CORRECTION_NEEDS_NOTE", {}, "values.note");
}

const deliveryKind = (definition: Delivery): MatterKind =>
  matterKind({
    definition,
    async drawUp(setting, values) {
      const { thing, date, subject } = values;
      if (THINGS[thing].isNamed && !subject) throw invalid({ field: "values.subject", code: "REQUIRED" });
      checkDate(setting, values);
      await checkFile(setting, values);
      await checkCorrection(setting, values);
      return { date, title: titleOf(thing, date, subject), key: keyOf(values) };
    },
    async answerBy(setting, { values: { thing, date } }) {
      const calendar = await calendarOf(setting);
      const known = attempt(() => answerDateOf(calendar, setting.terms, thing, date, setting.today));
      return known.ok ? known.value : null;
    },
    groupOf: ({ values: { thing, date } }) => ({ key: `${thing}:${date}`, title: titleOf(thing, date) }),
  });

const registerRequest = matterKind({
  definition: REGISTER_REQUEST,
  drawUp: (_setting, { date }) => ({ date, title: date, key: `${REGISTER_REQUEST.name}:${date}` }),
});

export const DUE_MATTER_KINDS = [...Object.values(DELIVERIES).map(deliveryKind), registerRequest];
