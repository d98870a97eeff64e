import { expect, test, vi } from "vitest";
import { newToken } from "@/lib/server/tokens/token";
import { logger } from "./logger";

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
