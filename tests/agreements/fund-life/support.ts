import { randomUUID } from "node:crypto";
import type { MatterContent } from "@/lib/domain/agreements/matters/matter";
import { stage } from "@/prisma/demo/stage";
import { uploadNote } from "../../instructions/exceptions/support";
import { playHeeding } from "../../released/support";
import { apiClient, type Json, ok } from "../../support/api";
import type { TestDatabase } from "../../support/database";

export const ADMINS = ["manager-admin", "custodian-admin"] as const;
export const STAFF = ["maker", "approver"] as const;

/** Matters and payments in one fund, through the API. */
export function lifeDesk(world: TestDatabase, code: string) {
  const api = apiClient(world);

  const signed = async (username: string, path: string, action: string, content: unknown, body: object = {}) =>
    api.post(username, path, await stage(world.cast).signed(username, action, content, body));

  async function preview(username: string, kind: string, values: object, courseId?: string): Promise<Json> {
    const draft = { id: randomUUID(), kind, values, ...(courseId && { courseId }) };
    const [result] = ok(await api.post(username, "/matters/preview", { items: [{ code, ...draft }] })).results;
    return { ...result, draft };
  }

  async function propose(...asked: Parameters<typeof preview>): Promise<MatterContent<Json, Json>> {
    const { content, draft, ...refused } = await preview(...asked);
    if (!content) throw new Error(JSON.stringify(refused));
    ok(await signed(asked[0], `/funds/${code}/matters`, "matter.propose", content, draft));
    return content;
  }

  const decide = (username: string, content: MatterContent, word = "confirm", body?: object) =>
    signed(username, `/matters/${content.id}/${word}`, `matter.${word}`, content, body);

  async function agree([first, second]: readonly [string, string], kind: string, values: object, courseId?: string) {
    const content = await propose(first, kind, values, courseId);
    ok(await decide(second, content));
    return content;
  }

  const send = async (changes: object) =>
    playHeeding(
      api,
      await api.draft({ fundCode: code, ...changes }),
      ["maker", "submit"],
      ["checker", "check"],
      ["signer", "sign"],
    );
  const release = (instruction: Json) => playHeeding(api, instruction, ["clerk", "review"], ["approver", "release"]);
  const confirm = (instruction: Json) =>
    playHeeding(api, instruction, ["clerk", "confirm", { bankReference: `HV${instruction.id.slice(0, 8)}` }]);

  /** What one check says of an instruction as it is typed. */
  async function findings(check: string, changes: object, username = "maker"): Promise<string[]> {
    const { checks } = ok(await api.post(username, "/instructions/preview", api.input({ fundCode: code, ...changes })));
    return checks.filter((one: Json) => one.check === check).map((one: Json) => `${one.outcome} ${one.code}`);
  }

  return {
    ...{ api, signed, preview, propose, decide, agree, send, release, confirm, findings },
    pay: async (changes: object) => confirm(await release(await send(changes))),
    file: (words: string) => uploadNote(api, "maker", words),
    fund: () => world.db.fund.findUniqueOrThrow({ where: { code } }),
  };
}
