import type { IncomingMessage, ServerResponse } from "node:http";
import { Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import type { ReadableStream as NodeReadableStream } from "node:stream/web";

export type FetchHandler = (request: Request) => Promise<Response>;

/** Answers a Node request with a Fetch handler. Both bodies stream, and the request's signal aborts if the client goes. */
export async function answerWith(
  handler: FetchHandler,
  origin: string,
  incoming: IncomingMessage,
  outgoing: ServerResponse,
): Promise<void> {
  const gone = new AbortController();
  outgoing.once("close", () => {
    if (!outgoing.writableFinished) gone.abort();
  });

  const response = await handler(toRequest(incoming, origin, gone.signal));
  // What the handler left unread is discarded, so that a client still sending gets to read the answer.
  incoming.removeAllListeners("data").resume();

  outgoing.statusCode = response.status;
  for (const name of response.headers.keys()) outgoing.removeHeader(name);
  for (const [name, value] of response.headers) outgoing.appendHeader(name, value);
  if (!response.body || incoming.method === "HEAD") {
    outgoing.end();
    await response.body?.cancel();
    return;
  }
  if (response.headers.get("content-type")?.startsWith("text/event-stream")) outgoing.flushHeaders();
  try {
    await pipeline(Readable.fromWeb(response.body as NodeReadableStream), outgoing);
  } catch (error) {
    if (!gone.signal.aborted) throw error;
  }
}

function toRequest(incoming: IncomingMessage, origin: string, signal: AbortSignal): Request {
  const headers = new Headers();
  for (const [name, value = ""] of Object.entries(incoming.headers)) headers.set(name, String(value));
  const hasBody = incoming.method !== "GET" && incoming.method !== "HEAD";
  const init = { method: incoming.method, headers, signal, body: hasBody ? bodyOf(incoming) : null, duplex: "half" };
  return new Request(origin + incoming.url, init);
}

/** Unlike Readable.toWeb, cancelling this leaves the socket open for the refusal that follows. */
function bodyOf(incoming: IncomingMessage): ReadableStream<Uint8Array> {
  let cancelled = false;
  return new ReadableStream({
    start(controller) {
      incoming.pause();
      incoming.on("data", (chunk: Buffer) => {
        if (cancelled) return;
        incoming.pause();
        controller.enqueue(chunk);
      });
      incoming.once("end", () => cancelled || controller.close());
      incoming.once("error", (error) => controller.error(error));
    },
    pull: () => void incoming.resume(),
    cancel: () => void (cancelled = true),
  });
}
