import { expect, test } from "vitest";
import type { NoticeContent } from "@/lib/domain/agreements/notices/notice";
import { managerPowers, type Member } from "./powers";

test.each([
  [{}, [], null],
  [{ disabled: true }, [], "NOT_SERVING"],
  [{ roles: ["maker"] }, [], "NO_ROLE"],
  [{ key: null }, [], "NO_KEY"],
  [{ key: { fingerprint: "new" } }, [], "KEY_NOT_CONFIRMED"],
  [{ key: { fingerprint: "new" } }, ["new"], null],
])("someone named in the notice, with %o on the roster and keys %o confirmed, is barred by %s", (has, keys, bar) => {
  const people = [{ personId: "p", steps: ["check", "sign"], keyFingerprint: "named" }];
  const member = { person: { id: "p" }, roles: ["signer"], key: { fingerprint: "named" }, disabled: false, ...has };
  const [power] = managerPowers({ people, systems: [] } as unknown as NoticeContent, [member as Member], keys);
  expect(power).toMatchObject({ bar, steps: bar ? ["check", "sign"] : ["sign"] });
});
