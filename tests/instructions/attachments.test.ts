import { zipSync } from "fflate";
import { expect, test } from "vitest";
import { stage } from "@/prisma/demo/stage";
import { type BatchAction, isPlain } from "@/lib/domain/instructions/batch";
import { prepareBatch } from "@/lib/server/instructions/queries/prepare-batch";
import { apiClient, type Json, ok, outcome, PAYEE } from "../support/api";
import { useDatabase } from "../support/database";
import { reach } from "./moves";

const world = useDatabase();
const api = apiClient(world);

const batchOf = async (username: string, action: BatchAction, q: string, file?: string) =>
  (await prepareBatch((await stage(world.cast).caller(username)).actor, action, { q }, file)).rows;

const HEADINGS =
  "基金代码,指令类型,支付日期,金额,收款户名,收款账号,收款开户行,大额支付号,用途,成交日期,成交编号,结算方式";
async function rowsOf(...lines: unknown[][]): Promise<Json[]> {
  const file = [HEADINGS, ...lines.map((cells) => cells.join())].join("\n");
  return ok(await api.post("maker", "/imports/preview?kind=instructions&lines=true", file)).lines;
}
const create = (rows: Json[], filename = "a.csv") => api.post("maker", "/imports/instructions", { filename, rows });

test("a zip's files are their uploader's alone, and go onto drafts with the import, once", async () => {
  const zip = zipSync({ "单据/CBT9001.txt": Buffer.from("成交单 CBT9001"), "单据/空.txt": new Uint8Array() });
  const { items, skipped } = ok(await api.post("maker", "/files/zip", zip));
  expect(items).toMatchObject([{ path: "单据/CBT9001.txt", name: "CBT9001.txt" }]);
  expect(skipped).toEqual([{ path: "单据/空.txt", because: "empty" }]);
  const [{ name, sha256 }] = items;
  expect((await api.get("clerk", `/files/${sha256}`)).status).toBe(404);

  const trade = ["2026-03-03", "CBT9001", "DVP"];
  const [row] = await rowsOf(["DEMO02", "银行间", "2026-03-04", "900.10", ...Object.values(PAYEE), "买入", ...trade]);
  const attached = { ...row, attachments: [{ name, sha256 }] };
  const lacksTicket = async (one: Json) =>
    ok(await api.post("maker", "/imports/instructions/check", { rows: [one] })).rows[0].findings.some(
      ({ code }: Json) => code === "ATTACHMENT_MISSING",
    );
  expect([await lacksTicket(row), await lacksTicket(attached)]).toEqual([true, false]);

  const strangers = ok(await api.post("outsider", "/files?filename=a.txt", "别家的"));
  expect(outcome(await create([{ ...row, attachments: [{ name, sha256: strangers.sha256 }] }]))).toBe("422 INVALID");
  const stored = { version: 1, attachments: [{ name, sha256 }] };
  const [made] = ok(await create([attached])).rows;
  expect(made).toMatchObject({ created: true, stored });
  expect(ok(await create([attached])).rows).toMatchObject([{ instruction: made.instruction, stored }]);
});

test("a batch keeps its file's order whatever the deadlines, and repeats what the import warned of", async () => {
  const row = (payDate: string, amount: string, account = PAYEE.account) => [
    ...["DEMO01", "其他", payDate, amount],
    ...Object.values({ ...PAYEE, account }),
    "按序",
  ];
  const [second, third, fourth] = await rowsOf(
    row("2026-03-06", "2.00"),
    row("2026-03-05", "3.00", "6222020200112230000"),
    row("2026-03-04", "4.00"),
  );
  ok(await create([second, fourth], "今日.csv"));
  await api.draft({ purpose: "按序", amount: "1.00" });
  ok(await create([third], "今日.csv"));

  const rows = await batchOf("maker", "submit", "按序");
  expect(rows.map(({ content }) => content.amount)).toEqual(["1.00", "2.00", "3.00", "4.00"]);
  expect(rows.filter((one) => !isPlain(one))).toMatchObject([{ cautions: [{ code: "IMPORT_ACCOUNT_ROUND" }] }]);
  expect((await batchOf("maker", "submit", "按序", "今日.csv")).map(({ source }) => source?.line)).toEqual([2, 3, 4]);
});

test("each person's batch to return is what waits for their own step", async () => {
  const waiting = [];
  for (const status of ["PENDING_CHECK", "PENDING_SIGN", "REVIEWED"] as const)
    waiting.push([(await reach(api, status, { purpose: "待退" })).id]);
  const offered = [];
  for (const username of ["checker", "signer", "approver", "maker"])
    offered.push((await batchOf(username, "return", "待退")).map(({ id }) => id));
  expect(offered).toEqual([...waiting, []]);
});
