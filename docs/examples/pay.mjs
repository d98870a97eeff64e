// Takes one payment from a draft to EXECUTED in the demo, playing each person in turn. It needs only Node.js.
//   node docs/examples/pay.mjs [http://127.0.0.1:3000] [data-demo/demo.json]
import { createHash, randomInt, randomUUID, sign } from "node:crypto";
import { readFileSync } from "node:fs";

const [origin = "http://127.0.0.1:3000", credentials = "data-demo/demo.json"] = process.argv.slice(2);
const { accounts } = JSON.parse(readFileSync(credentials, "utf8"));

async function call(username, path, body) {
  const headers = { authorization: `Bearer ${accounts[username].token}`, "accept-language": "en" };
  // A program that retries keeps this key, and can then never act twice.
  const post = { "content-type": "application/json", "idempotency-key": randomUUID() };
  const request = body ? { method: "POST", headers: { ...headers, ...post }, body: JSON.stringify(body) } : { headers };
  const response = await fetch(`${origin}/api/v1${path}`, request);
  const answer = await response.json();
  if (!response.ok) throw new Error(`${path}: ${answer.code}. ${answer.warnings?.[0].message ?? answer.detail}`);
  return answer;
}

/** RFC 8785: members sorted by name, and no white space. */
function canonical(value) {
  if (Array.isArray(value)) return `[${value.map(canonical).join(",")}]`;
  if (value === null || typeof value !== "object") return JSON.stringify(value);
  const names = Object.keys(value).sort();
  return `{${names.map((name) => `${JSON.stringify(name)}:${canonical(value[name])}`).join(",")}}`;
}

/** The digest is taken here, from the content, so that nothing is signed on the server's word. */
function signedStep(username, action, { id, version, content }) {
  const digest = createHash("sha256").update(canonical(content)).digest("hex");
  const body = { version };
  const statement = Buffer.from(canonical({ context: "hufu:v1", action, digest, body }));
  const key = { key: accounts[username].privateKey, format: "jwk", dsaEncoding: "ieee-p1363" };
  const signature = sign("sha256", statement, key).toString("base64url");
  return call(username, `/instructions/${id}/${action}`, { ...body, signature });
}

const { today } = await call("maker", "/clock");
const { nextCursor } = await call("maker", "/funds/DEMO01/events?cursor=latest");

let instruction = await call("maker", "/instructions", {
  fundCode: "DEMO01",
  type: "OTHER",
  amount: `${randomInt(1000, 100000)}.50`,
  currency: "CNY",
  payDate: today,
  purpose: "交易佣金",
  payee: {
    name: "示例证券股份有限公司",
    account: "0200004509088100123",
    bankName: "中国工商银行",
    bankCode: "102100099996",
  },
});

const steps = { maker: "submit", checker: "check", signer: "sign", clerk: "review", approver: "release" };
for (const [username, action] of Object.entries(steps)) instruction = await signedStep(username, action, instruction);

const { id, version } = instruction;
await call("clerk", `/instructions/${id}/confirm`, { version, bankReference: `EXAMPLE-${id.slice(0, 8)}` });

const { items } = await call("maker", `/funds/DEMO01/events?cursor=${nextCursor}`);
for (const { type, data } of items) if (data.subjectId === id) console.log(type, data.instruction.status);
