// What scripts and tests send to make a payment and move it along, whether over HTTP or straight to the handler.
import { isAction, ruleOf } from "@/lib/domain/instructions/lifecycle";
import { importSigningKey, signMessage } from "@/lib/formats/signing-key";

export const PAYEE = {
  name: "示例证券股份有限公司",
  account: "0200004509088100123",
  bankName: "中国工商银行",
  bankCode: "102100099996",
};

/** With an amount and a date, a valid body for POST /instructions. */
export const PLAIN_PAYMENT = { fundCode: "DEMO01", type: "OTHER", currency: "CNY", purpose: "交易佣金", payee: PAYEE };

const importedKeys = new WeakMap<JsonWebKey, CryptoKey>();

/** An action's body, signed if the action is. */
export async function actionBody(
  privateKey: () => JsonWebKey,
  { version, digest }: { version: number; digest: string },
  action: string,
  extra: object = {},
): Promise<{ version: number; signature?: string }> {
  const body = { version, ...extra };
  if (!isAction(action) || !ruleOf(action).signed) return body;
  const jwk = privateKey();
  const key = importedKeys.get(jwk) ?? (await importSigningKey(jwk));
  importedKeys.set(jwk, key);
  return { ...body, signature: await signMessage(key, { action, digest, body }) };
}
