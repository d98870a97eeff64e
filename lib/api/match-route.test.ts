import { expect, test } from "vitest";
import { createMatcher } from "./match-route";
import type { Route } from "./route";

const routes = ["POST /items/{id}", "POST /items/batch", "GET /items/{id}", "POST /items/{id}/{action}"].map((line) => {
  const [method, path] = line.split(" ");
  return { method, path } as Route;
});
const match = createMatcher(routes);

test("a literal segment comes before a parameter, for its own method", () => {
  expect(match("POST", "/items/batch")).toEqual({ route: routes[1], params: {} });
  expect(match("GET", "/items/batch")).toEqual({ route: routes[2], params: { id: "batch" } });
  expect(match("POST", "/items/batch/sign")?.params).toEqual({ id: "batch", action: "sign" });
  expect(match("PUT", "/items/batch")).toBeNull();
});

test("a parameter is decoded once", () => {
  expect(match("GET", "/items/%E8%99%8E%2F%2500")?.params).toEqual({ id: "虎/%00" });
});

test.each(["/items/%E8", "/items/%", "/items/a%00", "/items/", "/items/a/", "/items//sign"])(
  "%s is no route",
  (path) => {
    expect(match("POST", path)).toBeNull();
  },
);
