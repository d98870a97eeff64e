import { randomUUID } from "node:crypto";
import type { ManagerStep, NoticeContent } from "@/lib/domain/agreements/notices/notice";
import type { NoticeDraftInput } from "@/lib/domain/agreements/notices/notice-draft";
import { beijingDate, toIso } from "@/lib/domain/platform/time";
import { declineNotice, withdrawNotice } from "@/lib/server/agreements/notices/close-notice";
import { confirmNotice } from "@/lib/server/agreements/notices/confirm-notice";
import { prepareNotice } from "@/lib/server/agreements/notices/prepare-notice";
import { proposeNotice } from "@/lib/server/agreements/notices/propose-notice";
import { stage } from "@/prisma/demo/stage";
import type { TestDatabase } from "@/tests/support/database";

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
    await proposeNotice(await caller("manager-admin"), await signed("manager-admin", "notice.propose", content, input));
    return content;
  }

  async function confirm(
    content: NoticeContent,
    { by = "custodian-admin", at = toIso(world.clock.now()), originalReceived = false } = {},
  ) {
    const body = { call: { with: "管理员", at, recording: "REC-1" }, originalReceived };
    return confirmNotice(await caller(by), content.id, await signed(by, "notice.confirm", content, body));
  }

  const closing =
    (command: typeof declineNotice, action: string, usually: string) =>
    async (content: NoticeContent, by = usually) =>
      command(await caller(by), content.id, await signed(by, action, content, { reason: "印鉴不清" }));

  const decline = closing(declineNotice, "notice.decline", "approver");
  const withdraw = closing(withdrawNotice, "notice.withdraw", "manager-admin");
  return { caller, signed, actor, named, draft, prepare, propose, confirm, decline, withdraw };
}
