import { execFile } from "node:child_process";
import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import path from "node:path";
import { promisify } from "node:util";
import { Ajv2020 } from "ajv/dist/2020";
import addFormats from "ajv-formats";
import { expect, onTestFinished, test, vi } from "vitest";
import { handleApi } from "@/lib/api/handle";
import { createMatcher } from "@/lib/api/match-route";
import { referenceFor } from "@/lib/api/openapi/reference";
import { ROUTES } from "@/lib/api/routes";
import type { Scope } from "@/lib/domain/identity/scopes";
import { issueToken } from "@/lib/server/identity/tokens/issue-token";
import { readSettings } from "@/lib/server/platform/settings";
import { book } from "@/prisma/demo/cash";
import { stage } from "@/prisma/demo/stage";
import { type Answer, apiClient, type Json, ok, outcome } from "../../support/api";
import { useDatabase } from "../../support/database";
import { serve } from "./support";

const world = useDatabase();
const api = apiClient(world);

const tokenOf = async (username: string, ...scopes: Scope[]) =>
  issueToken(await stage(world.cast).caller(username), { name: "脚本", scopes, lifeDays: 30 });

test("the example program takes a payment to its execution", async () => {
  const server = await serve(({ url, method, headers }, body) =>
    handleApi(
      new Request(`${server.origin}${url}`, { method, headers: headers as HeadersInit, body: body || undefined }),
    ),
  );
  const folder = await mkdtemp(path.join(tmpdir(), "hufu-example-"));
  onTestFinished(async () => void (await Promise.all([server.stop(), rm(folder, { recursive: true })])));
  const credentials = path.join(folder, "demo.json");
  await writeFile(credentials, JSON.stringify({ accounts: world.cast.accounts }));
  const { stdout } = await promisify(execFile)(process.execPath, ["docs/examples/pay.mjs", server.origin, credentials]);
  expect(stdout.trim().split("\n")).toEqual([
    "instruction.create DRAFT",
    "instruction.submit PENDING_CHECK",
    "instruction.check PENDING_SIGN",
    "instruction.sign RECEIVED",
    "instruction.review REVIEWED",
    "instruction.release PAYING",
    "instruction.confirm EXECUTED",
  ]);
});

test("real answers fit the published document", async () => {
  const document = ok(await api.get(null, "/openapi.json"));
  const ajv = addFormats(new Ajv2020({ strict: false, validateSchema: false })).addSchema(document, "api");
  const matchRoute = createMatcher(ROUTES);
  function faults(method: string, url: string, { status, body }: Answer) {
    const pattern = matchRoute(method.toUpperCase(), url)!.route.path.replaceAll("/", "~1");
    const at =
      status < 300
        ? `paths/${encodeURI(pattern)}/${method}/responses/${status}/content/application~1json`
        : "components/responses/Refusal/content/application~1problem+json";
    const validate = ajv.getSchema(`api#/${at}/schema`)!;
    return validate(body) ? [] : validate.errors;
  }

  await book(stage(world.cast), { fundCode: "DEMO01", kind: "BANK_CHARGE", amount: "5.00", memo: "手续费" });
  const { id, noticeId } = await api.sent();
  const urls = [
    ...["", "/events", "/checks"].map((rest) => `/instructions/${id}${rest}`),
    ...["", "/accounts", "/entries", "/events", "/terms"].map((rest) => `/funds/DEMO01${rest}`),
    ...["/instructions", "/funds", "/positions", "/bookings", "/letters", "/notices", `/notices/${noticeId}`, "/me"],
  ];
  for (const url of urls) {
    const answer = await api.get("clerk", url);
    expect.soft([answer.status, faults("get", url, answer)], url).toEqual([200, []]);
  }
  const created = await api.post("maker", "/instructions", api.input());
  expect(faults("post", "/instructions", created)).toEqual([]);
  expect(faults("post", "/instructions", await api.post("maker", "/instructions", {}))).toEqual([]);
  expect(faults("post", "/instructions", { ...created, body: { ...created.body, amount: 1.5 } })).not.toEqual([]);

  const operations = Object.values<Json>(document.paths).flatMap((methods) => Object.values<Json>(methods));
  expect(document.openapi).toBe("3.1.0");
  expect(new Set(operations.map(({ operationId }) => operationId)).size).toBe(ROUTES.length);
  const creation = referenceFor("instructions").operations.find(({ status }) => status === "201");
  expect(creation?.request).toContainEqual({ name: "payee.account", type: "string", required: true });
});

test("a token does only what both its scopes and its owner's roles allow", async () => {
  const tries = async (username: string, scope: Scope) => {
    const { token } = await tokenOf(username, scope);
    return [await api.get(token, "/instructions"), await api.post(token, "/instructions", api.input())].map(outcome);
  };
  expect(await tries("maker", "read")).toEqual(["200", "403 SCOPE_REQUIRED"]);
  expect(await tries("maker", "instructions")).toEqual(["403 SCOPE_REQUIRED", "201"]);
  expect(await tries("clerk", "all")).toEqual(["200", "403 ROLE_REQUIRED"]);
});

test("an admin sees the organisation's tokens, and one that is revoked is refused at once", async () => {
  const { id, token } = await tokenOf("checker", "read");
  const listed = async (username: string, url: string) =>
    ok(await api.get(username, url)).items.find((one: Json) => one.id === id);
  expect(await listed("manager-admin", "/tokens")).toMatchObject({ status: "live", scopes: ["read"] });
  expect(await listed("custodian-admin", "/tokens")).toBeUndefined();
  expect(await listed("manager-admin", "/me/tokens")).toBeUndefined();
  ok(await api.post("manager-admin", `/tokens/${id}/revoke`));
  expect(outcome(await api.get(token, "/me"))).toBe("401 UNAUTHENTICATED");
  expect(await listed("checker", "/me/tokens")).toMatchObject({ status: "revoked" });
});

test("a token past its rate is told how long to wait, and holds up no other", async () => {
  expect(readSettings({ demo: true }, { API_RATE_LIMIT: "2" }).apiRateLimit).toBeUndefined();
  expect(readSettings({ demo: false }, {}).apiRateLimit).toBe(6000);
  world.runtime.settings.apiRateLimit = 2;
  const time = vi.spyOn(performance, "now").mockReturnValue(0);
  onTestFinished(() => {
    time.mockRestore();
    world.runtime.settings.apiRateLimit = undefined;
  });
  const ask = () => api.get("signer", "/clock");
  const answers = [await ask(), await ask(), await ask(), await api.get("maker", "/clock")];
  expect(answers.map(outcome)).toEqual(["200", "200", "429 RATE_LIMITED", "200"]);
  expect(answers[2]?.headers.get("retry-after")).toBe("30");
  time.mockReturnValue(30_000);
  expect(outcome(await ask())).toBe("200");
});
