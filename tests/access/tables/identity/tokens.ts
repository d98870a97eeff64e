import { issueToken } from "@/lib/server/identity/tokens/issue-token";
import { stage } from "@/prisma/demo/stage";
import { INSIDERS, INVALID, type Table } from "@/tests/access/table";

export const table: Table = async ({ world }) => {
  const token = async () => {
    const { id } = await issueToken(await stage(world.cast).caller("maker"), { name: "脚本", lifeDays: 1 });
    return { params: { id } };
  };
  return {
    "GET /me/tokens": [INSIDERS],
    "POST /me/tokens": [INSIDERS, { screenOnly: true }, INVALID],
    "GET /tokens": [["manager-admin", "custodian-admin", "auditor-admin"]],
    "POST /tokens/{id}/revoke": [["maker", "manager-admin"], token],
  };
};
