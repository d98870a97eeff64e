import { expect, test } from "vitest";
import { clientAddress } from "./client-address";

test.each([
  ["no proxy is trusted", "192.0.2.1", "198.51.100.7", 0, "192.0.2.1"],
  ["one proxy appended to the client's own claim", "192.0.2.1", "203.0.113.9, 198.51.100.7", 1, "198.51.100.7"],
  ["two proxies are trusted", "192.0.2.1", "203.0.113.9, 198.51.100.7, 192.0.2.2", 2, "198.51.100.7"],
  ["the proxy sent no header", "192.0.2.1", undefined, 1, "192.0.2.1"],
  ["the header is not an address", "192.0.2.1", "unknown", 1, "192.0.2.1"],
  ["IPv4 arrived on an IPv6 socket", "::ffff:192.0.2.1", undefined, 0, "192.0.2.1"],
])("the client's address when %s", (_, socket, forwardedFor, proxies, expected) => {
  expect(clientAddress(socket, forwardedFor, proxies)).toBe(expected);
});
