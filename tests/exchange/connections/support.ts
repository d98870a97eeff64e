import { generateKeyPairSync, randomUUID, sign } from "node:crypto";
import { once } from "node:events";
import { createServer, type IncomingMessage } from "node:http";
import type { AddressInfo } from "node:net";
import { text } from "node:stream/consumers";
import { sm2 } from "sm-crypto-v2";
import type { KeyAlgorithm } from "@/lib/domain/platform/signature";

function p256Pair() {
  const { publicKey, privateKey } = generateKeyPairSync("ec", { namedCurve: "P-256" });
  return {
    publicKey: publicKey.export({ type: "spki", format: "pem" }).toString(),
    sign: (message: string) => sign("sha256", Buffer.from(message), { key: privateKey, dsaEncoding: "ieee-p1363" }),
  };
}

function sm2Pair() {
  const { publicKey, privateKey } = sm2.generateKeyPairHex();
  const [x, y] = [publicKey.slice(2, 66), publicKey.slice(66)].map((hex) =>
    Buffer.from(hex, "hex").toString("base64url"),
  );
  return {
    publicKey: { kty: "EC", crv: "SM2", x: x!, y: y! },
    sign: (message: string) => Buffer.from(sm2.doSignature(message, privateKey, { hash: true }), "hex"),
  };
}

/** A manager's system: its lines in a notice, and its private key's signature. */
export function newSystem(algorithm: KeyAlgorithm = "P-256") {
  const { publicKey, sign } = algorithm === "SM2" ? sm2Pair() : p256Pair();
  const powers = { types: ["OTHER"], caps: { CNY: "1000000.00" } };
  return { listing: { systemId: randomUUID(), name: `示例 ${algorithm} 系统`, publicKey, ...powers }, sign };
}

/** A real HTTP server of the test's own, on the loopback address. */
export async function serve(answer: (request: IncomingMessage, body: string) => Promise<Response> | Response) {
  const server = createServer(async (request, response) => {
    const answered = await answer(request, await text(request));
    response.writeHead(answered.status, Object.fromEntries(answered.headers)).end(await answered.text());
  });
  const listen = (port: number) => once(server.listen(port, "127.0.0.1"), "listening");
  await listen(0);
  const { port } = server.address() as AddressInfo;
  return {
    origin: `http://127.0.0.1:${port}`,
    start: () => listen(port),
    stop: () => new Promise((resolve) => server.close(resolve).closeAllConnections()),
  };
}
