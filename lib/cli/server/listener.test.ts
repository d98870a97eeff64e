import { once } from "node:events";
import type { AddressInfo } from "node:net";
import { expect, onTestFinished, test, vi } from "vitest";
import { answerWith, type FetchHandler } from "./fetch-bridge";
import { listen } from "./listener";

async function start(handler?: FetchHandler) {
  const listener = await listen("127.0.0.1", 0);
  onTestFinished(listener.drain);
  const { port } = listener.server.address() as AddressInfo;
  const url = `http://127.0.0.1:${port}`;
  if (handler) listener.open((incoming, outgoing) => answerWith(handler, url, incoming, outgoing));
  return { ...listener, port, url };
}

const endlessEvents = (cancel?: () => void) =>
  new Response(new ReadableStream({ cancel }), { headers: { "content-type": "text/event-stream" } });

test("answers 503 until it is opened", async () => {
  expect((await fetch((await start()).url)).status).toBe(503);
});

test("a taken port is named, with the cure", async () => {
  const { port } = await start();
  await expect(listen("127.0.0.1", port)).rejects.toThrow(`Port ${port} is taken. Set PORT`);
});

test("carries the address, headers and a large body both ways", async () => {
  const { url } = await start(async (request) => {
    const headers = [
      ["x-url", request.url],
      ["set-cookie", "a=1"],
      ["set-cookie", "b=2"],
    ] satisfies HeadersInit;
    return new Response(await request.arrayBuffer(), { status: 201, headers });
  });
  const body = "虎符".repeat(500_000);
  const response = await fetch(`${url}/path?q=1`, { method: "POST", body });
  expect(response.status).toBe(201);
  expect(response.headers.get("x-url")).toBe(`${url}/path?q=1`);
  expect(response.headers.getSetCookie()).toEqual(["a=1", "b=2"]);
  expect((await response.text()) === body).toBe(true);
});

test("a refusal reaches a client that is still sending", async () => {
  const { url } = await start(async (request) => {
    const reader = request.body!.getReader();
    await reader.read();
    await reader.cancel();
    return new Response("too large", { status: 413 });
  });
  const response = await fetch(url, { method: "POST", body: new Uint8Array(30_000_000) });
  expect([response.status, await response.text()]).toEqual([413, "too large"]);
});

test("a client that goes aborts the request and cancels the answer", async () => {
  const cancelled = vi.fn();
  let aborted: Promise<unknown> | undefined;
  let kept: Request | undefined;
  const { url } = await start(async (request) => {
    kept = request;
    aborted = once(request.signal, "abort");
    return endlessEvents(cancelled);
  });
  await (await fetch(url)).body!.cancel();
  await aborted;
  expect(kept?.signal.aborted).toBe(true);
  await vi.waitFor(() => expect(cancelled).toHaveBeenCalled(), 30_000);
});

test("draining finishes the request in hand and takes no new one", async () => {
  let drained: Promise<void> | undefined;
  const server = await start(async () => {
    drained = server.drain();
    await expect(fetch(server.url)).rejects.toThrow();
    return new Response("done");
  });
  expect(await (await fetch(server.url)).text()).toBe("done");
  await drained;
});
