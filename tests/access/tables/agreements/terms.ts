import { saveDesk } from "@/lib/server/agreements/desks/save-desk";
import { stage } from "@/prisma/demo/stage";
import { proposeChange } from "@/prisma/demo/terms";
import { CUSTODIAN, INVALID, READERS, type Table } from "@/tests/access/table";

const ADMINS = ["manager-admin", "custodian-admin"];

export const table: Table = async ({ world }) => {
  const players = stage(world.cast);
  const fund = { params: { code: "DEMO05" } };
  const { id } = await proposeChange(players, "custodian-admin", "DEMO05", "补充协议", (terms) => ({
    ...terms,
    records: { years: 30 },
  }));
  const change = { params: { code: "DEMO05", id }, body: { reason: "未签补充协议" } };
  let desks = 0;
  const desk = async () => ({
    params: await saveDesk(await players.caller("custodian-admin"), {
      name: `组${++desks}`,
      fundCodes: [],
      personIds: [],
    }),
  });
  // Revoked already, so that probing it takes nothing from the auditor.
  const { id: _, ...given } = await world.db.auditGrant.findFirstOrThrow({ where: { side: "manager" } });
  const grant = await world.db.auditGrant.create({
    data: { ...given, id: crypto.randomUUID(), revokedAt: world.clock.now() },
  });
  return {
    "GET /funds/{code}/terms": [READERS, fund],
    "POST /funds/{code}/terms/changes": [ADMINS, fund, INVALID],
    "POST /funds/{code}/terms/changes/{id}/confirm": [["manager-admin"], change, "403 BAD_SIGNATURE"],
    "POST /funds/{code}/terms/changes/{id}/decline": [["manager-admin"], change, "403 BAD_SIGNATURE"],
    "POST /funds/{code}/terms/changes/{id}/withdraw": [["custodian-admin"], change, "403 BAD_SIGNATURE"],
    "POST /terms-changes/batch": [ADMINS, {}, INVALID],
    "GET /desks": [CUSTODIAN],
    "POST /desks": [["custodian-admin"], {}, INVALID],
    "PUT /desks/{id}": [["custodian-admin"], await desk(), INVALID],
    "DELETE /desks/{id}": [["custodian-admin"], desk],
    "GET /audit-grants": [READERS],
    "POST /audit-grants": [ADMINS, {}, INVALID],
    "POST /audit-grants/{id}/revoke": [["manager-admin"], { params: { id: grant.id } }, "409 GRANT_ALREADY_REVOKED"],
  };
};
