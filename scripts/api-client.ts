// Hufu's API from outside, with real signatures: for the fault run, the two-instance check and the benchmark.
import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { readFile } from "node:fs/promises";
import http from "node:http";
import https from "node:https";
import path from "node:path";
import { text } from "node:stream/consumers";
import { type Action, ruleOf } from "@/lib/domain/instructions/lifecycle";
import { importSigningKey, signMessage } from "@/lib/formats/signing-key";

export type Accounts = Record<string, { password: string; token: string; privateKey: JsonWebKey }>;
export type Outgoing = { method: "GET" | "POST"; path: string; headers?: Record<string, string>; body?: string };
export type Answer = { status: number; headers: http.IncomingHttpHeaders; text: string };
/** Carries one request. It may choose among servers, time the request, or try it again. */
export type Send = (request: Outgoing) => Promise<Answer>;
export type Held = { id: string; version: number; digest: string; status: string };
export type Step = readonly [username: string, action: Action];
export type Payment = { fundCode: string; amount: string; payDate: string };

/** From a draft to EXECUTED. */
export const WHOLE_LIFE: readonly Step[] = [
  ["maker", "submit"],
  ["checker", "check"],
  ["signer", "sign"],
  ["clerk", "review"],
  ["approver", "release"],
  ["clerk", "confirm"],
];

const PAYEE = {
  name: "示例证券股份有限公司",
  account: "0200004509088100123",
  bankName: "中国工商银行",
  bankCode: "102100099996",
};
const SILENCE_LIMIT_MS = 60_000;

export async function readAccounts(dataDir: string): Promise<Accounts> {
  return JSON.parse(await readFile(path.join(dataDir, "demo.json"), "utf8")).accounts;
}

/** The answer as it starts to arrive. Node's own client costs a fraction of what fetch does, and keeps connections. */
export async function open(origin: string, outgoing: Outgoing, ca?: string): Promise<http.IncomingMessage> {
  const { method, headers, body } = outgoing;
  const options = { method, headers, ca, timeout: SILENCE_LIMIT_MS };
  const request = (origin.startsWith("https:") ? https : http).request(origin + outgoing.path, options);
  request.on("timeout", () => request.destroy(new Error(`No answer to ${method} ${outgoing.path}`)));
  // Once the answer has begun, reading it is what reports a cut connection.
  request.on("error", () => undefined);
  return (await once(request.end(body), "response"))[0];
}

export function sendTo(origin: string, ca?: string): Send {
  return async (outgoing) => {
    const incoming = await open(origin, outgoing, ca);
    return { status: incoming.statusCode ?? 0, headers: incoming.headers, text: await text(incoming) };
  };
}

/** Acts as the demo's people. Every POST carries a key of its own, so `send` may repeat it. A refusal throws. */
export class ApiClient {
  private readonly keys = new Map<string, CryptoKey>();

  constructor(
    private readonly send: Send,
    private readonly accounts: Accounts,
  ) {}

  /** A POST if there is a body. `route` is under /api/v1. */
  async call<Result>(username: string, route: string, body?: object): Promise<Result> {
    const headers = {
      authorization: `Bearer ${this.accountOf(username).token}`,
      ...(body && { "content-type": "application/json", "idempotency-key": randomUUID() }),
    };
    const method = body ? "POST" : "GET";
    const answer = await this.send({ method, path: `/api/v1${route}`, headers, body: body && JSON.stringify(body) });
    if (answer.status >= 300) throw new Error(`${method} ${route} was answered ${answer.status}: ${answer.text}`);
    return JSON.parse(answer.text);
  }

  /** Give each payment of a fund and day its own amount, or it is warned of as a duplicate. */
  draft(payment: Payment): Promise<Held> {
    const body = { type: "OTHER", currency: "CNY", purpose: "交易佣金", payee: PAYEE, ...payment };
    return this.call("maker", "/instructions", body);
  }

  async act(instruction: Held, step: Step): Promise<Held> {
    return this.call(step[0], `/instructions/${instruction.id}/${step[1]}`, await this.bodyOf(instruction, step));
  }

  /** One step for many instructions, in one request. */
  async batch(instructions: Held[], step: Step): Promise<Held[]> {
    const items = await Promise.all(
      instructions.map(async (held) => ({ id: held.id, action: step[1], ...(await this.bodyOf(held, step)) })),
    );
    type Results = { results: { instruction?: Held; code?: string }[] };
    const { results } = await this.call<Results>(step[0], "/instructions/batch", { items });
    return results.map(({ instruction, code }) => {
      if (!instruction) throw new Error(`An item of a batch was refused: ${code}`);
      return instruction;
    });
  }

  /** Drafts a payment and takes it through `steps`. */
  async walk(payment: Payment, steps: readonly Step[] = WHOLE_LIFE): Promise<Held> {
    let instruction = await this.draft(payment);
    for (const step of steps) instruction = await this.act(instruction, step);
    return instruction;
  }

  private async bodyOf({ id, version, digest }: Held, [username, action]: Step): Promise<object> {
    const body = { version, ...(action === "confirm" && { bankReference: id }) };
    if (!ruleOf(action).signed) return body;
    const key = this.keys.get(username) ?? (await importSigningKey(this.accountOf(username).privateKey));
    this.keys.set(username, key);
    return { ...body, signature: await signMessage(key, { action, digest, body }) };
  }

  private accountOf(username: string): Accounts[string] {
    const account = this.accounts[username];
    if (!account) throw new Error(`The demo has nobody called ${username}`);
    return account;
  }
}
