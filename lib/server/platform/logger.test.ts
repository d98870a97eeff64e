import { expect, test, vi } from "vitest";
import { newToken } from "@/lib/server/identity/tokens/token";
import { logger, withRequestId } from "./logger";

test("a secret that reaches the logger does not leave it", () => {
  const written = vi.spyOn(process.stderr, "write").mockReturnValue(true);
  const [token, digest] = [newToken(), "ab".repeat(32)];
  const error = new Error(`postgres://hufu:plum-tea@db/hufu refused $argon2id$v=19$m=8,t=2,p=1$c2FsdA$aGFzaA`);
  logger.error("request.failed", {
    path: `/invite/${token.slice(5)}`,
    note: token,
    body: { newPassword: "plum-tea" },
    error,
    digest,
  });
  const line = String(written.mock.calls[0]?.[0]);
  written.mockRestore();
  for (const secret of [token.slice(5), "plum-tea", "aGFzaA"]) expect(line).not.toContain(secret);
  expect(JSON.parse(line)).toMatchObject({
    digest,
    error: { message: "postgres://hufu:[hidden]@db/hufu refused [hidden]" },
  });
});

test("a line carries its request's id and no account number", async () => {
  const written = vi.spyOn(process.stderr, "write").mockReturnValue(true);
  const id = "12345678-1234-4234-8234-123456789012";
  await withRequestId(id, async () => {
    await Promise.resolve();
    logger.warn("refused", { reason: "Failing row contains (0200004509088100123, GB29NWBK60161331926819, 500)" });
  });
  const line = JSON.parse(String(written.mock.calls[0]?.[0]));
  written.mockRestore();
  expect(line).toMatchObject({ requestId: id, reason: "Failing row contains ([hidden], [hidden], 500)" });
});
