import { issueToken } from "@/lib/server/identity/tokens/issue-token";
import { stage } from "@/prisma/demo/stage";
import { noticeDesk } from "../../agreements/notices/support";
import { newSystem } from "../../exchange/connections/support";
import { ok } from "../../support/api";
import { CUSTODIAN, INSIDERS, MANAGER, type Table } from "../table";

const ADMINS = ["manager-admin", "custodian-admin"];
// Nothing is sent: these tests run no jobs.
const ORIGIN = "http://127.0.0.1:9";

export const table: Table = async ({ world, api }) => {
  const webhook = async () => {
    ok(await api.post("operator", "/allowed-destinations", { destination: ORIGIN }));
    const body = { name: "清算系统", address: ORIGIN, types: ["letter.send"] };
    return { params: { id: ok(await api.post("manager-admin", "/webhooks", body)).id } };
  };
  const hook = await webhook();
  const token = await issueToken(await stage(world.cast).caller("maker"), { name: "脚本", lifeDays: 1 });

  // Made when first needed, and for a fund whose notices no other table touches, so that it is in nobody's way.
  let listed: Promise<string> | undefined;
  async function listSystem() {
    const desk = noticeDesk(world);
    const statedEffectiveAt = "2026-12-01T09:00:00+08:00";
    const content = await desk.propose({ fundCodes: ["DEMO05"], statedEffectiveAt, systems: [newSystem().listing] });
    await desk.confirm(content, { originalReceived: true });
    return content.systems[0]!.fingerprint;
  }

  return {
    "GET /openapi.json": ["public"],
    "GET /clock": [INSIDERS],
    "GET /me/tokens": [INSIDERS],
    "POST /me/tokens": [INSIDERS, { screenOnly: true }],
    "GET /tokens": [[...ADMINS, "auditor-admin"]],
    "POST /tokens/{id}/revoke": [["maker", "manager-admin"], { params: { id: token.id } }],
    "GET /funds/{code}/events": [[...MANAGER, ...CUSTODIAN], { params: { code: "DEMO01" } }],
    "GET /webhooks": [ADMINS],
    "POST /webhooks": [ADMINS],
    "GET /webhooks/{id}/deliveries": [["manager-admin"], hook],
    "POST /webhooks/{id}/replay": [["manager-admin"], hook],
    "POST /webhooks/{id}/rotate": [["manager-admin"], hook],
    "POST /webhooks/{id}/end": [["manager-admin"], hook],
    "POST /system-instructions": [MANAGER, { body: { content: { fundCode: "DEMO01" } }, namesRecord: true }],
    "POST /system-instructions/preview": [MANAGER, { body: { fundCode: "DEMO01" }, namesRecord: true }],
    "GET /system-keys": [ADMINS],
    "POST /system-keys/{fingerprint}/stop": [
      ["manager-admin"],
      async () => ({ params: { fingerprint: await (listed ??= listSystem()) } }),
    ],
  };
};
