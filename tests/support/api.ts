import { handleApi } from "@/lib/api/handle";
import { isAction, ruleOf } from "@/lib/domain/instructions/lifecycle";
import { beijingDate } from "@/lib/domain/platform/time";
import { importSigningKey, signMessage } from "@/lib/formats/signing-key";
import { SEND } from "@/prisma/demo/lifecycle";
import type { TestDatabase } from "./database";
import { expectAsDescribed } from "./described";

export const PAYEE = {
  name: "示例证券股份有限公司",
  account: "0200004509088100123",
  bankName: "中国工商银行",
  bankCode: "102100099996",
};

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- an answer is whatever JSON came back
export type Json = any;
export type Answer = { status: number; body: Json; headers: Headers };
type Headed = Record<string, string>;

/** The API as a program sees it: real requests into the real handler, with the cast's tokens and keys. */
export function apiClient(database: TestDatabase) {
  let drafted = 0;

  function fetchAs(username: string | null, method: string, path: string, body?: unknown, headers: Headed = {}) {
    const token = username && (database.cast.accounts[username]?.token ?? username);
    const raw = body === undefined || typeof body === "string" || body instanceof Uint8Array;
    const init = {
      method,
      headers: { ...(token && { authorization: `Bearer ${token}` }), "accept-language": "en", ...headers },
      body: (raw ? body : JSON.stringify(body)) as BodyInit | undefined,
    };
    return handleApi(new Request(`http://127.0.0.1/api/v1${path}`, init));
  }

  /** `username` is one of the cast, a token, or null for nobody. Bytes and strings are sent as they are. */
  async function call(...request: Parameters<typeof fetchAs>): Promise<Answer> {
    const response = await fetchAs(...request);
    const isJson = /\bjson\b/.test(response.headers.get("content-type") ?? "");
    const body = isJson ? await response.json() : Buffer.from(await response.arrayBuffer());
    if (isJson) expectAsDescribed(request[1], request[2], response.status, body);
    return { status: response.status, body, headers: response.headers };
  }

  const get = (username: string | null, path: string) => call(username, "GET", path);
  const post = (username: string | null, path: string, body: unknown = {}, headers?: Headed) =>
    call(username, "POST", path, body, headers);

  /** A valid body for POST /instructions. Each has its own amount, so that none is another's twin. */
  const input = (changes: object = {}) => ({
    fundCode: "DEMO01",
    type: "OTHER",
    amount: `${1000 + ++drafted}.50`,
    currency: "CNY",
    payDate: beijingDate(database.clock.now()),
    purpose: "交易佣金",
    payee: PAYEE,
    ...changes,
  });

  /** An action's body, signed if the action is. */
  async function actionBody(username: string, instruction: Json, action: string, extra: object = {}) {
    const body = { version: instruction.version, ...extra };
    if (!isAction(action) || !ruleOf(action).signed) return body;
    const key = await importSigningKey(database.cast.accounts[username]!.privateKey);
    return { ...body, signature: await signMessage(key, { action, digest: instruction.digest, body }) };
  }

  const act = async (username: string, instruction: Json, action: string, extra?: object, headers?: Headed) =>
    post(
      username,
      `/instructions/${instruction.id}/${action}`,
      await actionBody(username, instruction, action, extra),
      headers,
    );

  const draft = async (changes?: object, maker = "maker") => ok(await post(maker, "/instructions", input(changes)));

  /** Takes each [username, action, body?] in turn; any refusal fails the test. */
  async function play(instruction: Json, ...moves: (readonly [string, string, object?])[]) {
    for (const [username, action, extra] of moves) instruction = ok(await act(username, instruction, action, extra));
    return instruction;
  }

  const sent = async (changes?: object) => play(await draft(changes), ...SEND);
  const account = async (fundCode = "DEMO01") => ok(await get("clerk", `/funds/${fundCode}/accounts`)).items[0];

  return { fetchAs, call, get, post, input, actionBody, act, draft, play, sent, account };
}

/** The body of an answer that must have succeeded. */
export function ok({ status, body }: Answer): Json {
  if (status >= 300) throw new Error(`Refused with ${status}: ${JSON.stringify(body)}`);
  return body;
}

/** "403 SAME_PERSON", for comparing in one line. */
export const outcome = ({ status, body }: Answer): string => (status < 300 ? `${status}` : `${status} ${body.code}`);
