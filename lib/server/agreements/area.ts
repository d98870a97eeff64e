import type { Area } from "@/lib/server/platform/registry";
import { db } from "@/lib/server/platform/runtime";
import { readableNotices } from "./notices/access";

export const agreements: Area = {
  fileOwners: [
    {
      kind: "notice",
      seesAny: async (actor, ids) =>
        (await (await db()).notice.count({ where: { id: { in: ids }, AND: await readableNotices(actor) } })) > 0,
    },
  ],
};
