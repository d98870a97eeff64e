import { randomUUID } from "node:crypto";
import type { ManagerStep, NoticeContent } from "@/lib/domain/agreements/notices/notice";
import type { NoticeDraftInput } from "@/lib/domain/agreements/notices/notice-draft";
import type { Ending } from "@/lib/domain/platform/proposal";
import { beijingDate, toIso } from "@/lib/domain/platform/time";
import { noticeProposals } from "@/lib/server/agreements/notices/notice-proposals";
import { prepareNotice } from "@/lib/server/agreements/notices/prepare-notice";
import { propose as proposeAny } from "@/lib/server/platform/proposals/propose";
import { stage } from "@/prisma/demo/stage";
import type { TestDatabase } from "@/tests/support/database";
import { decideProposal } from "@/lib/server/platform/proposals/decide";

/** The commands on notices, signed as the cast's browsers would sign them. */
export function noticeDesk(world: TestDatabase) {
  const caller = (username: string) => stage(world.cast).caller(username);
  const signed = <Body extends object>(username: string, action: string, content: unknown, body: Body) =>
    stage(world.cast).signed(username, action, content, body);
  const actor = async (username: string) => (await caller(username)).actor;
  const named = (username: string, steps: ManagerStep[], rest = {}): NoticeDraftInput["people"][number] => ({
    personId: world.cast.accounts[username]!.id,
    steps,
    types: "all",
    caps: null,
    ...rest,
  });

  function draft(changes = {}): NoticeDraftInput {
    const id = randomUUID();
    return {
      id,
      number: id.slice(0, 13),
      fundCodes: ["DEMO01"],
      noticeDate: beijingDate(world.clock.now()),
      people: [named("maker", ["submit"]), named("signer", ["sign"])],
      signedBy: { name: "法定代表人", capacity: "legal-representative" },
      ...changes,
    };
  }

  const prepare = async (input: NoticeDraftInput) => (await prepareNotice(await actor("manager-admin"), input)).content;

  async function propose(changes = {}) {
    const input = draft(changes);
    const content = await prepare(input);
    await proposeAny(
      noticeProposals,
      await caller("manager-admin"),
      await signed("manager-admin", "notice.propose", content, input),
    );
    return content;
  }

  async function confirm(
    content: NoticeContent,
    { by = "custodian-admin", at = toIso(world.clock.now()), originalReceived = false } = {},
  ) {
    const body = { call: { with: "管理员", at, recording: "REC-1" }, originalReceived };
    return decideProposal(
      noticeProposals,
      await caller(by),
      { id: content.id },
      "confirm",
      await signed(by, "notice.confirm", content, body),
    );
  }

  const closing =
    (decision: Ending, usually: string) =>
    async (content: NoticeContent, by = usually) =>
      decideProposal(
        noticeProposals,
        await caller(by),
        { id: content.id },
        decision,
        await signed(by, `notice.${decision}`, content, { reason: "印鉴不清" }),
      );

  const decline = closing("decline", "approver");
  const withdraw = closing("withdraw", "manager-admin");
  return { caller, signed, actor, named, draft, prepare, propose, confirm, decline, withdraw };
}
