import { once } from "node:events";
import { type AddressInfo, connect, createServer, type Socket } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";

export interface CuttableProxy {
  port: number;
  /** Drops the server's answers for a while, so that work gets done unbeknown to its client, then resets everything. */
  cut(deafMs: number): Promise<void>;
}

/** Stands before a port on loopback for as long as this process lasts. */
export async function startCuttableProxy(targetPort: number): Promise<CuttableProxy> {
  const pairs = new Set<{ client: Socket; server: Socket }>();
  const proxy = createServer({ noDelay: true }, (client) => {
    const server = connect({ host: "127.0.0.1", port: targetPort, noDelay: true });
    const pair = { client, server };
    pairs.add(pair);
    client.pipe(server).pipe(client);
    client.on("error", () => server.destroy()).on("close", () => pairs.delete(pair));
    server.on("error", () => client.destroy());
  });
  await once(proxy.listen(0, "127.0.0.1"), "listening");
  return {
    port: (proxy.address() as AddressInfo).port,
    async cut(deafMs) {
      const doomed = [...pairs];
      for (const { client, server } of doomed) server.unpipe(client);
      await sleep(deafMs);
      for (const { client, server } of doomed) {
        client.resetAndDestroy();
        server.destroy();
      }
    },
  };
}
