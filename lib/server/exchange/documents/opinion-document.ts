import type { z } from "zod";
import { MAX_PRINTED } from "@/lib/domain/exchange/print-limits";
import { digestOf } from "@/lib/domain/platform/log/canonical";
import { conflict, refusal } from "@/lib/domain/platform/refusal";
import { beijingDate, toIso } from "@/lib/domain/platform/time";
import { DELIVERIES, type Delivery, versionsPath } from "@/lib/domain/supervision/due/deliveries";
import { isOfKind, type MatterOf } from "@/lib/server/agreements/matters/kind";
import { findMatter, visibleMatters } from "@/lib/server/agreements/matters/matter-access";
import { fundIdOf } from "@/lib/server/platform/access/funds";
import { bodyOf } from "@/lib/server/platform/log/log-event";
import { db } from "@/lib/server/platform/runtime";
import type { opinionFilterSchema } from "@/lib/server/supervision/due/list-due";
import { compactDate } from "./account-rows";
import {
  alert,
  type Bundle,
  type Composer,
  type Document,
  fields,
  fileRows,
  joined,
  label,
  moment,
  type Press,
  smallPrint,
  stamped,
  table,
} from "./document";

type Report = MatterOf<Delivery>;

const isReport = isOfKind(DELIVERIES.report);

/** The signature is read from the log, with all that is needed to check it. */
async function layOutOpinion({ say }: Press, { id, fundId, key, seq, content, remarks }: Report): Promise<Document> {
  const { fundCode, fundName, absentSide, values } = content;
  const entry = await db().logEntry.findFirstOrThrow({ where: { subjectId: id, kind: "matter.confirm" } });
  const { actor, signed } = bodyOf(entry, "matter.confirm");
  const { manager, custodian } = await db().fund.findUniqueOrThrow({
    where: { id: fundId },
    select: { manager: true, custodian: true },
  });
  const versions = await db().matter.findMany({ where: { fundId, key }, select: { seq: true, status: true } });
  const version = versions.filter((one) => one.seq <= seq).length;
  const isReplaced = versions.some((one) => one.seq > seq && one.status === "confirmed");
  const report = joined(say(`things.${values.thing}`), values.date, values.subject);
  const blocks = [
    ...(isReplaced ? [alert(say("reports.opinion.replaced"))] : []),
    fields([say("letters.to"), manager.name, "strong"]),
    fields(
      [say("reports.opinion.report"), report, "strong"],
      [say("reports.versions"), say("reports.version", { version })],
    ),
    ...fileRows(say("matters.fields.file"), [values.file]),
    { heading: say("reports.opinion.title") },
    { paragraph: say("reports.opinion.text", { fund: `${fundName} (${fundCode})` }) },
    ...(remarks ? [{ paragraph: remarks }] : []),
    ...(absentSide ? [alert(say(`matters.oneSided.${absentSide}`))] : []),
    { heading: say("documents.signedBy") },
    fields([say("balances.signedBy"), actor?.name], [say("balances.signedAt"), moment(toIso(entry.at))]),
    fields([say("balances.key"), signed.keyFingerprint]),
    { row: [label(say("balances.signature"), 3), { text: "", note: signed.signature, span: 17 }] },
    stamped(say, custodian.name, [
      say("reports.opinion.title"),
      beijingDate(entry.at),
      say("receipts.stamps.business"),
    ]),
    smallPrint(say("reports.opinion.howToCheck", { seq: entry.seq })),
  ];
  return {
    ...{ blocks, fundCode, digest: digestOf(content), path: versionsPath(id), issuer: custodian.name },
    ...{ title: say("reports.opinion.document"), subtitle: `${fundCode} ${fundName}` },
    number: `FH-${fundCode}-${compactDate(values.date)}-${seq}`,
    watermark: isReplaced ? say("reports.replaced") : null,
  };
}

/** A custodian that has not joined has given no opinion. */
const hasOpinion = ({ status, content }: Report): boolean =>
  status === "confirmed" && content.absentSide !== "custodian";

/** The 复核意见书. It names the file by its hash, so it cannot be passed off as being about another. */
export const composeOpinion: Composer = async (press, id) => {
  const matter = await findMatter(press.actor, id);
  if (!isReport(matter) || !hasOpinion(matter)) throw conflict("NO_OPINION");
  return layOutOpinion(press, matter);
};

/** Each fund's latest, for one period. */
export async function composeOpinions(
  press: Press,
  { thing, date, fund }: z.output<typeof opinionFilterSchema>,
): Promise<Bundle> {
  const { actor, say } = press;
  const rows = await db().matter.findMany({
    where: {
      fundId: await fundIdOf(actor, fund),
      kind: "report",
      date,
      key: { startsWith: `${thing}:` },
      status: "confirmed",
      AND: await visibleMatters(actor),
    },
    orderBy: [{ fund: { code: "asc" } }, { seq: "asc" }],
  });
  const latest = [...new Map(rows.map((row) => [`${row.fundId} ${row.key}`, row])).values()];
  const reports = (latest as Report[]).filter(hasOpinion);
  if (reports.length === 0) throw conflict("NO_OPINION");
  if (reports.length > MAX_PRINTED.sheets)
    throw refusal("TOO_MANY_SHEETS", { count: reports.length, max: MAX_PRINTED.sheets });
  const index = table(
    [
      [say("common.fund"), 9],
      [say("matters.fields.file"), 11],
    ],
    reports.map(({ content: { fundCode, fundName, values } }) => [`${fundCode} ${fundName}`, values.file.name]),
  );
  const cover = {
    ...{ title: say("reports.opinion.document"), subtitle: joined(say(`things.${thing}`), date), watermark: null },
    ...{ number: `FH-${compactDate(date)}`, path: `/reports?thing=${thing}&date=${date}` },
    blocks: [{ heading: say("receipts.index", { count: reports.length }) }, index],
  };
  return { cover, following: reports.map((report) => () => layOutOpinion(press, report)) };
}
