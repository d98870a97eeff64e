import { expect, test } from "vitest";
import { SEND } from "@/prisma/demo/lifecycle";
import { reach, WHY } from "../instructions/moves";
import { apiClient, type Json, ok, outcome } from "../support/api";
import { useDatabase } from "../support/database";
import { CUSTODIAN, FOREIGNERS } from "./table";

const api = apiClient(useDatabase());
const SECRET = "尚未发送";
const LISTS = [
  "/instructions",
  "/instructions?status=unsent",
  "/instructions?person=maker",
  "/instructions?needs=me",
  "/positions",
  "/funds/DEMO01/accounts",
];

test("a custodian reaches nothing that was never sent, by route, list or file address", async () => {
  const { name, sha256 } = ok(await api.post("maker", "/files?filename=a.txt", SECRET));
  const changes = { purpose: SECRET, amount: "424242.42", attachments: [{ name, sha256 }] };
  const unsent = [await api.play(await api.draft(changes), ["maker", "cancel", WHY])];
  for (const status of ["DRAFT", "PENDING_CHECK", "PENDING_SIGN"]) unsent.push(await reach(api, status, changes));
  const addresses = unsent.flatMap(({ id }) => ["", "/events", "/checks"].map((part) => `/instructions/${id}${part}`));

  for (const username of [...CUSTODIAN, ...FOREIGNERS]) {
    for (const address of [...addresses, `/files/${sha256}`])
      expect(outcome(await api.get(username, address))).toBe("404 NOT_FOUND");
    for (const list of LISTS)
      expect(JSON.stringify((await api.get(username, list)).body)).not.toMatch(/尚未发送|424242\.42/);
    const items = unsent.map(({ id, version }) => ({ id, version, action: "claim" }));
    const { results } = ok(await api.post(username, "/instructions/batch", { items }));
    expect(results.map(({ code }: Json) => code)).toEqual(items.map(() => "NOT_FOUND"));
  }
});

test("a sent instruction gives away neither its earlier wording, nor a dropped attachment, nor an unsent twin", async () => {
  const { name, sha256 } = ok(await api.post("maker", "/files?filename=b.txt", "初稿"));
  const twin = await api.draft({ amount: "88.00" });
  const draft = await api.draft({ amount: "88.00", purpose: SECRET, attachments: [{ name, sha256 }] });
  const sent = await api.play(draft, ["maker", "edit", { purpose: "审计费", attachments: [] }], ...SEND);
  for (const part of ["", "/events", "/checks"]) {
    const shown = JSON.stringify(ok(await api.get("clerk", `/instructions/${sent.id}${part}`)));
    for (const hidden of [SECRET, twin.id, sha256]) expect(shown).not.toContain(hidden);
  }
  expect(outcome(await api.get("clerk", `/files/${sha256}`))).toBe("404 NOT_FOUND");
});
