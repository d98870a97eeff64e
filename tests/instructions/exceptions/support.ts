import { signedLetter } from "@/prisma/demo/letters";
import { stage } from "@/prisma/demo/stage";
import { type apiClient, type Json, ok } from "../../support/api";
import type { TestDatabase } from "../../support/database";

export function letterDesk(world: TestDatabase, api: ReturnType<typeof apiClient>) {
  const signedDraft = (username: string, changes: object = {}) =>
    signedLetter(stage(world.cast), username, {
      fundCode: "DEMO01",
      subject: "超比例持仓",
      text: "请限期调整",
      cureDays: 3,
      ...changes,
    });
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

export async function uploadNote(api: ReturnType<typeof apiClient>, username: string, words: string) {
  const { name, sha256 } = ok(await api.post(username, "/files?filename=note.txt&kind=attachment", Buffer.from(words)));
  return { name, sha256 };
}
