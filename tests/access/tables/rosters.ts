import { createSigningKey } from "@/lib/formats/signing-key";
import { registerKey } from "@/lib/server/identity/keys/register-key";
import { addPerson } from "@/lib/server/identity/rosters/add-person";
import { stage } from "@/prisma/demo/stage";
import { ok } from "../../support/api";
import { INSIDERS, type Table } from "../table";

const ADMINS = ["manager-admin", "custodian-admin", "auditor-admin"];

export const table: Table = async ({ world, api }) => {
  const { caller } = stage(world.cast);
  const newcomer = await addPerson(await caller("manager-admin"), { username: "roster-probe", name: "新同事" });
  const proposal = { personId: newcomer.id, access: "disable" };
  const change = { params: { id: ok(await api.post("manager-admin", "/roster-changes", proposal)).id } };
  const key = { params: { id: (await registerKey(await caller("maker"), await createSigningKey("a probe"))).id } };
  const manager = { params: { id: world.cast.organisations.manager } };
  const rosterReaders = ["manager-admin", "custodian-admin", "approver", "operator"];
  const screenOnly = true;
  return {
    "POST /setup": ["public"],
    "POST /invitations/accept": ["public"],
    "GET /organisations": [[...ADMINS, "approver", "operator"]],
    "POST /organisations": [["operator"], { screenOnly }],
    "GET /organisations/{id}/roster": [rosterReaders, manager],
    "GET /organisations/{id}/roster-events": [rosterReaders, manager],
    "POST /organisations/{id}/recoveries": [["operator"], { ...manager, screenOnly }],
    "POST /people": [ADMINS, { screenOnly }],
    "POST /people/{id}/invitations": [["manager-admin"], { params: { id: newcomer.id }, screenOnly }],
    "POST /people/{id}/invitations of an admin": [
      ["manager-admin", "operator"],
      { params: { id: world.cast.accounts["manager-admin2"].id }, screenOnly },
    ],
    "GET /roster-changes": [ADMINS],
    "POST /roster-changes": [ADMINS],
    "POST /roster-changes/{id}/sign": [["manager-admin"], change],
    "POST /roster-changes/{id}/withdraw": [["manager-admin"], change],
    "GET /me/keys": [INSIDERS],
    "POST /me/keys": [INSIDERS, { screenOnly }],
    "POST /keys/{id}/report-stolen": [["maker", "manager-admin"], key],
    "GET /key-call-backs": [["manager-admin", "custodian-admin", "approver"]],
    "POST /keys/{id}/confirm": [["custodian-admin", "approver"], key],
  };
};
