import { DriverAdapterError } from "@prisma/driver-adapter-utils";
import { expect, test } from "vitest";
import { isOutage } from "./is-outage";

test.each(["ConnectionClosed", "DatabaseNotReachable", "SocketTimeout"] as const)(
  "a commit that ends in %s is an outage, to be tried again",
  (kind) => expect(isOutage(new DriverAdapterError({ kind }))).toBe(true),
);

test("a broken constraint is not", () => {
  expect(isOutage(new DriverAdapterError({ kind: "UniqueConstraintViolation" }))).toBe(false);
});
