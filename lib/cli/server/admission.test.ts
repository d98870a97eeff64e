import type { AddressInfo } from "node:net";
import { expect, onTestFinished, test, vi } from "vitest";
import { admitted } from "./admission";
import { listen } from "./listener";

async function start() {
  const listener = await listen("127.0.0.1", 0);
  onTestFinished(listener.drain);
  const state = { up: true, waiting: [] as (() => void)[] };
  const admission = { maxInHand: 2, databaseIsUp: () => state.up, onRefused: () => undefined };
  listener.open(
    admitted(async (incoming, outgoing) => {
      if (incoming.url === "/slow") await new Promise<void>((resolve) => state.waiting.push(resolve));
      outgoing.end();
    }, admission),
  );
  const { port } = listener.server.address() as AddressInfo;
  return { state, get: (path: string) => fetch(`http://127.0.0.1:${port}${path}`) };
}

test("what is beyond the limit is turned away, until there is room", async () => {
  const { state, get } = await start();
  const slow = [get("/slow"), get("/slow")];
  await vi.waitFor(() => expect(state.waiting).toHaveLength(2), 30_000);
  const shed = await get("/api/v1/instructions");
  expect([shed.status, shed.headers.get("retry-after"), (await shed.json()).code]).toEqual([503, "2", "OVERLOADED"]);
  expect((await get("/api/health")).status).toBe(200);
  for (const finish of state.waiting) finish();
  await Promise.all(slow);
  expect((await get("/api/v1/instructions")).status).toBe(200);
});

test("while the database is away, pages and the API say so, and the process still counts as live", async () => {
  const { state, get } = await start();
  state.up = false;
  const page = await get("/queue");
  expect([page.status, page.headers.get("refresh")]).toEqual([503, "2"]);
  expect(await page.text()).toContain("The database cannot be reached");
  expect((await (await get("/api/v1/instructions")).json()).code).toBe("DATABASE_AWAY");
  expect((await get("/api/health/live")).status).toBe(200);
});
