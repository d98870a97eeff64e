import { randomUUID } from "node:crypto";
import { INSIDERS, type Row, type Table } from "../table";

const KEEPERS = ["manager-admin", "custodian-admin", "auditor-admin", "operator"];
const own: Row = [INSIDERS, { screenOnly: true }];

export const table: Table = async ({ world }) => {
  const at = new Date();
  const data = { id: randomUUID(), personId: world.cast.accounts.maker.id, createdAt: at, expiresAt: at };
  const { id } = await world.db.session.create({ data });
  return {
    "POST /me/password": own,
    "GET /me/sessions": own,
    "POST /me/sessions/{id}/end": [["maker"], { params: { id }, screenOnly: true }],
    "POST /me/sessions/end-others": own,
    "POST /me/activity": own,
    "GET /me/second-factor": own,
    "POST /me/second-factor": own,
    "POST /me/second-factor/enable": own,
    "POST /me/second-factor/recovery-codes": own,
    "POST /me/second-factor/remove": own,
    "GET /security/second-factor": [KEEPERS],
    "PUT /security/second-factor": [KEEPERS, { screenOnly: true }],
    "GET /security/log": [KEEPERS],
  };
};
