import { listSharedLists } from "@/lib/server/agreements/lists/shared/list-shared";
import type { Item, Source } from "@/lib/server/work/items/source";

/** Funds whose lists are not the shared one, with nothing proposed that would make them so. */
export const sharedListsBehind: Source = {
  ...{ for: ["manager"], follows: ["list", "shared-list"] },
  async read({ tx, actor }) {
    return (await listSharedLists(tx, actor)).flatMap(({ id, name, revision, funds }): Item[] => {
      const count = funds.filter(({ state }) => state === "behind").length;
      if (count === 0) return [];
      return [
        {
          ...{ key: `shared-list:${revision}`, group: "confirm", to: { roles: ["maker", "managerAdmin"] } },
          ...{ text: "sharedLists.inbox", params: { name, count }, href: `/lists/shared/${id}` },
        },
      ];
    });
  },
};
