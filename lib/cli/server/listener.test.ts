import { once } from "node:events";
import { type AddressInfo, connect } from "node:net";
import { setTimeout as pause } from "node:timers/promises";
import { expect, onTestFinished, test, vi } from "vitest";
import { readBytes } from "@/lib/api/read-body";
import { logger } from "@/lib/server/platform/logger";
import { answerWith, type FetchHandler } from "./fetch-bridge";
import { listen } from "./listener";

async function start(handler?: FetchHandler) {
  const listener = await listen("127.0.0.1", 0);
  onTestFinished(listener.drain);
  const { port } = listener.server.address() as AddressInfo;
  const url = `http://127.0.0.1:${port}`;
  const earlier = new Headers({ "x-frame-options": "DENY", "cache-control": "public" });
  if (handler) listener.open((incoming, outgoing) => answerWith(handler, incoming, outgoing.setHeaders(earlier)));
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

test("headers set earlier stay, unless the answer has its own", async () => {
  const { url } = await start(async () => new Response("", { headers: { "cache-control": "no-store" } }));
  const { headers } = await fetch(url);
  expect([headers.get("x-frame-options"), headers.get("cache-control")]).toEqual(["DENY", "no-store"]);
});

test("the global Request and Response, which Next uses too, stay Node's own", async () => {
  const { url } = await start(async () => new Response());
  expect((await fetch(url)).constructor).toBe(Response);
  expect(Request).toBe(new Request(url).clone().constructor);
});

const takeOneMegabyte: FetchHandler = (request) =>
  readBytes(request, 1).then(
    () => new Response(),
    () => new Response("too large", { status: 413 }),
  );

test("a refusal reaches a client that is still sending", async () => {
  const { url } = await start(takeOneMegabyte);
  const response = await fetch(url, { method: "POST", body: new Uint8Array(30_000_000) });
  expect([response.status, await response.text()]).toEqual([413, "too large"]);
});

test("a refusal waits for a slow client that gives no length and reads only after sending", async () => {
  const socket = connect((await start(takeOneMegabyte)).port, "127.0.0.1");
  socket.write("POST / HTTP/1.1\r\nhost: hufu\r\ntransfer-encoding: chunked\r\n\r\n");
  for (let megabytes = 0; megabytes < 30; megabytes++) {
    if (!socket.write(`100000\r\n${"x".repeat(0x100000)}\r\n`)) await once(socket, "drain");
    await pause(25);
  }
  socket.end("0\r\n\r\n");
  expect((await socket.toArray()).join("")).toMatch(/^HTTP\/1.1 413/);
});

test.each(["hufu:99999", "a b", "[", "1.2.3.999", "xn--a"])("the Host %s leaves the path readable", async (host) => {
  const { port } = await start(async (request) => new Response(new URL(request.url).pathname));
  const socket = connect(port, "127.0.0.1");
  socket.write(`GET /path HTTP/1.1\r\nhost: ${host}\r\nconnection: close\r\n\r\n`);
  expect((await socket.toArray()).join("")).toContain("/path");
});

test("an answer that fails half-way is cut off and logged", async () => {
  const logged = vi.spyOn(logger, "error").mockReturnValue();
  onTestFinished(() => logged.mockRestore());
  const error = new Error("database away");
  const body = new ReadableStream({
    start: (controller) => controller.enqueue(Buffer.from("first page")),
    pull: (controller) => controller.error(error),
  });
  const { url } = await start(async () => new Response(body));
  await expect(fetch(url).then((response) => response.text())).rejects.toThrow();
  await vi.waitFor(() => expect(logged).toHaveBeenCalledWith("request.failed", { method: "GET", error }), 30_000);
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
