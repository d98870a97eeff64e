import { handleApi } from "@/lib/api/handle";
import { beijingDate } from "@/lib/domain/platform/time";
import { SEND } from "@/prisma/demo/lifecycle";
import { actionBody as bodyOf, PLAIN_PAYMENT } from "@/scripts/request-bodies";
import type { TestDatabase } from "./database";
import { expectAsDescribed } from "./described";

export { PAYEE } from "@/scripts/request-bodies";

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
    ...PLAIN_PAYMENT,
    amount: `${1000 + ++drafted}.50`,
    payDate: beijingDate(database.clock.now()),
    ...changes,
  });

  const actionBody = (username: string, instruction: Json, action: string, extra?: object) =>
    bodyOf(() => database.cast.accounts[username]!.privateKey, instruction, action, extra);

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
