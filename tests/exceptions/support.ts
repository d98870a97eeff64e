import { randomUUID } from "node:crypto";
import { letterContentOf, letterDraftSchema } from "@/lib/domain/letters/letter";
import { stage } from "@/prisma/demo/stage";
import { type apiClient, type Json, ok } from "../support/api";
import type { TestDatabase } from "../support/database";

export function letterDesk(world: TestDatabase, api: ReturnType<typeof apiClient>) {
  async function signedDraft(username: string, changes: object = {}) {
    const draft = {
      id: randomUUID(),
      fundCode: "DEMO01",
      subject: "超比例持仓",
      text: "请限期调整",
      cureDays: 3,
      ...changes,
    };
    const from = /clerk|approver/.test(username) ? "custodian" : "manager";
    const content = letterContentOf(letterDraftSchema.parse(draft), {
      installation: world.runtime.installationId,
      from,
    });
    return stage(world.cast).signed(username, "letter.send", content, draft);
  }
  const send = async (username: string, changes?: object) =>
    api.post(username, "/letters", await signedDraft(username, changes));
  const read = async ({ id }: Json) => ok(await api.get("maker", `/letters/${id}`));
  async function act(username: string, letter: Json, action: string, extra: object = {}) {
    const { content, version } = await read(letter);
    const body = await stage(world.cast).signed(username, `letter.${action}`, content, {
      version,
      text: "说明",
      ...extra,
    });
    return api.post(username, `/letters/${letter.id}/${action}`, body);
  }
  return { signedDraft, send, read, act };
}
