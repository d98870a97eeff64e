import type { Actor } from "@/lib/domain/platform/actor";
import { liveMark } from "./changes";
import { unwatch, watch, type Watcher } from "./hub";

/** A reader this far behind has gone. */
const MOST_UNREAD = 100;

/** Server-sent events that say only that something changed: the page then reads again, under its own guards. */
export function openStream(actor: Actor, sessionId: string): ReadableStream<Uint8Array> {
  let watcher: Watcher;
  let open = true;

  function leave(): void {
    open = false;
    unwatch(watcher);
  }

  return new ReadableStream({
    async start(controller) {
      function send(event: string, data: number = 0): void {
        if ((controller.desiredSize ?? 0) < -MOST_UNREAD) end();
        if (open) controller.enqueue(Buffer.from(`event: ${event}\ndata: ${data}\n\n`));
      }
      function end(): void {
        if (open) controller.close();
        leave();
      }
      watcher = { actor, sessionId, send, end };
      try {
        await watch(watcher);
        // Read after watching has begun, so that no change falls between the two.
        if (open) send("ready", await liveMark(actor));
        else leave();
      } catch {
        // The browser connects again.
        end();
      }
    },
    cancel: leave,
  });
}
