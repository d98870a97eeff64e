import { randomUUID } from "node:crypto";
import { getInbox } from "@/lib/server/work/inbox/get-inbox";
import { agreeMatter } from "@/prisma/demo/matters";
import { stage } from "@/prisma/demo/stage";
import { apiClient, ok } from "./api";
import type { TestDatabase } from "./database";

/** One fund's matters, each proposed by the first of `by` and confirmed by the second. */
export function mattersOf(world: TestDatabase, code: string, by: [string, string] = ["maker", "approver"]) {
  const [api, players] = [apiClient(world), stage(world.cast)];
  return {
    agree: (kind: string, values: Record<string, unknown>, courseId?: string) =>
      agreeMatter(players, by, code, { kind, values, courseId }),
    /** The code of the refusal that its preview meets. */
    async refusalOf(kind: string, values: object, courseId?: string): Promise<string | undefined> {
      const items = [{ id: randomUUID(), code, kind, values, courseId }];
      const [result] = ok(await api.post(by[0], "/matters/preview", { items })).results;
      return result.code === "INVALID" ? result.fields[0].field : result.code;
    },
    told: async (username: string, topic: string) =>
      (await getInbox((await players.caller(username)).actor)).items.flatMap(({ text }) =>
        text.startsWith(topic) ? text : [],
      ),
  };
}
