import { expect, test } from "vitest";
import { type Api, ApiProblem } from "./client";
import { AlreadyDone, Retries } from "./retries";

type Body = { id?: string; text: string };
type Fault = "request" | "answer" | "refusal";

/** A server that keeps keys as the write path does, behind a network with these faults in turn. */
function setUp(...faults: (Fault | null)[]) {
  const made: Body[] = [];
  const answered = new Map<string, Body>();
  const post = async (path: string, body: Body, { idempotencyKey = "" }): Promise<Body> => {
    const fault = faults.shift();
    if (fault === "request") throw new ApiProblem(0, { code: "CONNECTION_LOST" });
    if (fault === "refusal") throw new ApiProblem(422, { code: "INVALID" });
    const earlier = answered.get(path + idempotencyKey);
    if (earlier && earlier.text !== body.text) throw new ApiProblem(409, { code: "IDEMPOTENCY_CONFLICT" });
    if (earlier) return earlier;
    if (body.id && made.some(({ id }) => id === body.id)) throw new ApiProblem(422, { code: "PLAN_ID_TAKEN" });
    made.push(body);
    answered.set(path + idempotencyKey, body);
    if (fault === "answer") throw new ApiProblem(0, { code: "CONNECTION_LOST" });
    return body;
  };
  const retries = new Retries({ post } as Api);
  const save = (body: Body, path = "/things") => retries.run((api) => api.post(path, body)).catch((error) => error);
  return { made, save };
}

test("an unchanged retry gets the first answer, and the next save is a new one", async () => {
  const { made, save } = setUp("answer");
  await save({ text: "a" });
  expect(await save({ text: "a" })).toEqual({ text: "a" });
  expect(made).toHaveLength(1);
  await save({ text: "a" });
  expect(made).toHaveLength(2);
});

test("an edited retry learns which try went through, whatever was refused between, and never makes a second", async () => {
  const { made, save } = setUp("request", "answer", "refusal");
  for (const text of ["a", "b", "c"]) await save({ text });
  for (const text of ["d", "e"]) {
    const outcome = await save({ text });
    expect(outcome).toBeInstanceOf(AlreadyDone);
    expect(outcome.answer).toEqual({ text: "b" });
  }
  expect(made).toEqual([{ text: "b" }]);
});

test("if the first try never arrived, the edited one is saved", async () => {
  const { made, save } = setUp("request");
  await save({ text: "a" });
  await save({ text: "b" });
  expect(made).toEqual([{ text: "b" }]);
});

test("a record's own id finds the earlier try under another path", async () => {
  const { save } = setUp("answer");
  await save({ id: "1", text: "a" }, "/funds/A/plans");
  expect((await save({ id: "1", text: "b" }, "/funds/B/plans")).answer).toEqual({ id: "1", text: "a" });
});
