import type { z } from "zod";
import { filesIn } from "@/lib/domain/agreements/matters/fields";
import {
  MATTER,
  matterConfirmationSchema,
  type MatterContent,
  type MatterDraft,
  matterDraftSchema,
  matterPath,
  proposingSide,
} from "@/lib/domain/agreements/matters/matter";
import type { Actor } from "@/lib/domain/platform/actor";
import { digestOf } from "@/lib/domain/platform/log/canonical";
import { conflict, forbidden } from "@/lib/domain/platform/refusal";
import { momentAt, toIso } from "@/lib/domain/platform/time";
import type { Matter } from "@/lib/server/generated/prisma/client";
import { absentFrom } from "@/lib/server/platform/access/absent-side";
import { type FileOwner, recordLinks, requireLinkable } from "@/lib/server/platform/files/link-files";
import {
  inFund,
  type InFund,
  OLDEST_FIRST,
  pendingInFunds,
  type ProposalKind,
} from "@/lib/server/platform/proposals/kind";
import type { Reader } from "@/lib/server/platform/reader";
import { drawUpMatter, settingOf } from "./draw-up";
import { kindNamed, type Setting } from "./kind";
import { findMatter } from "./matter-access";

type Confirmation = z.output<typeof matterConfirmationSchema>;

const draftOf = ({ id, kind, courseId, values }: MatterContent): MatterDraft => ({
  ...{ id, kind, values },
  courseId: courseId === id ? undefined : courseId,
});

const settingFor = (reader: Reader, fundId: string, content: MatterContent): Promise<Setting> =>
  settingOf(reader, fundId, content.side, draftOf(content).courseId);

function filesOf({ id, kind, values }: MatterContent): [sha256s: string[], owner: FileOwner] {
  const { fields, privateFiles } = kindNamed(kind).definition;
  const sha256s = [...new Set(filesIn(fields, values).map(({ sha256 }) => sha256))];
  return [sha256s, { kind: privateFiles ? "private" : "matter", id }];
}

async function contentOf(
  reader: Reader & { actor: Actor },
  fundId: string,
  draft: MatterDraft,
): Promise<MatterContent> {
  const { definition } = kindNamed(draft.kind);
  const side = proposingSide(definition, reader.actor, await absentFrom(reader.tx, [fundId]));
  if (!side) throw forbidden("ROLE_REQUIRED");
  return (await drawUpMatter(await settingOf(reader, fundId, side, draft.courseId), draft)).content;
}

export const matterProposals: ProposalKind<
  "matter",
  Matter,
  MatterDraft,
  InFund,
  Confirmation,
  { remarks: string | null }
> = {
  rules: {
    ...MATTER,
    rolesFor({ content: { kind, side } }) {
      const { proposers = [], deciders = [] } = kindNamed(kind).definition.by[side] ?? {};
      return { deciders, withdrawers: proposers };
    },
  },
  draft: matterDraftSchema,
  groupOf(content: MatterContent) {
    const { kind, title, values } = content;
    return kindNamed(kind).groupOf?.(content as never) ?? { key: digestOf([kind, values]), title };
  },
  target: (actor, { id }, { code }) => inFund(actor, code, id, "both"),
  contentOf: (reader, { fundId }, draft) => contentOf(reader, fundId, draft),
  async vet(reader, { fundId }, content, draft) {
    const setting = await settingFor(reader, fundId, content);
    const { key } = await drawUpMatter(setting, draft);
    // A course takes one step at a time, so that each is judged on all before it.
    const OR = [{ courseId: content.courseId }, ...(key ? [{ key }] : [])];
    const pending = await reader.tx.matter.findFirst({ where: { fundId, status: "pending", OR } });
    if (pending) throw conflict("MATTER_PENDING", { title: pending.content.title });
    const [files, owner] = filesOf(content);
    if (files.length > 0) await requireLinkable(reader, files, owner, "values");
    return { key, answerBy: (await kindNamed(content.kind).answerBy?.(setting, content as never)) ?? null };
  },
  async store(w, { fundId }, row) {
    const { kind, courseId, date } = row.content;
    const seq = (await w.tx.matter.count({ where: { fundId } })) + 1;
    const matter = await w.tx.matter.create({ data: { ...row, fundId, seq, kind, courseId, date, status: "pending" } });
    await recordLinks(w, ...filesOf(row.content));
    await kindNamed(kind).onProposed?.(w, matter as never);
  },

  find: (actor, { id = "" }) => findMatter(actor, id),
  read: async (tx, wanted) => tx.matter.findMany({ where: await pendingInFunds(tx, wanted), ...OLDEST_FIRST }),
  placeOf: ({ fundId }) => ({ logs: [fundId], audience: "both" }),
  describe: ({ id, fundId, kind, content: { title }, answerBy }) => ({
    ...{ title, fundId, href: matterPath(id, kindNamed(kind).definition.family), variant: kind },
    dueAt: answerBy ? toIso(momentAt(answerBy, "23:59")) : undefined,
  }),
  save: ({ tx }, { id }, data) => tx.matter.update({ where: { id }, data }),
  confirmation: matterConfirmationSchema,
  async confirm(w, row, settle, { input: { remarks = null } }) {
    const { content } = await drawUpMatter(await settingFor(w, row.fundId, row.content), draftOf(row.content));
    if (digestOf(content.found) !== digestOf(row.content.found)) throw conflict("MATTER_OUTDATED");
    const outcome = await settle({ remarks }, { remarks });
    await kindNamed(row.kind).onConfirmed?.(
      w,
      (await w.tx.matter.findUniqueOrThrow({ where: { id: row.id } })) as never,
    );
    return outcome;
  },
};
