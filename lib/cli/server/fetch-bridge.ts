import type { IncomingMessage, ServerResponse } from "node:http";
import { NodeRequest, sendNodeResponse } from "srvx/node";

export type FetchHandler = (request: Request) => Promise<Response>;

/**
 * Answers a Node request with a Fetch handler. Both bodies stream, and the request's signal aborts if the client goes.
 * The host in `request.url` is the client's own word. To refuse a body, stop reading it: cancelling closes the socket.
 */
export async function answerWith(handler: FetchHandler, req: IncomingMessage, res: ServerResponse): Promise<void> {
  const response = await handler(new NodeRequest({ req, res }));
  // What the handler left unread is discarded, so that a client still sending gets to read the answer.
  req.removeAllListeners("data").resume();
  // Left to srvx, Node 20 would keep only the last of several cookies.
  res.setHeaders(response.headers).writeHead(response.status);
  if (response.headers.get("content-type")?.startsWith("text/event-stream")) res.flushHeaders();
  await sendNodeResponse(res, response);
  // srvx cuts the connection when a body fails, and tells nobody.
  if (res.errored) throw res.errored;
}
