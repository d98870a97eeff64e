import { expect, test } from "vitest";
import { type FundEntry, revised, type Step, stepToClear, stepToFollow } from "./shared-list";

const [EARLY, NOON, LATE] = ["09", "12", "15"].map((hour) => `2026-03-03T${hour}:00:00+08:00`) as [
  string,
  string,
  string,
];
const lines = (...names: string[]) => names.map((name) => ({ name }));
const entry = (name: string, more?: Partial<FundEntry>) => ({
  id: name,
  item: { name },
  proposedAt: EARLY,
  sharedListId: null,
  ...more,
});
const said = ({ add, remove }: Step) => [...add.map(({ name }) => `+${name}`), ...remove.map(({ id }) => `-${id}`)];

const first = revised({ id: "L", version: 0, items: [], dropped: [] }, lines("甲（上海）", "乙"), EARLY);
const second = revised(first, lines("甲（上海）", "丙"), NOON);

test("a fund that joins gains what it lacks, however it spells the rest, and keeps its own", () => {
  const entries = [entry("甲 (上海)"), entry("乙"), entry("丁")];
  expect(said(stepToFollow(second, { entries, pending: [] }, 2))).toEqual(["+丙"]);
});

test("a dropped line goes even where the fund had it first, unless the fund has asked for it since", () => {
  const step = (own: FundEntry) => said(stepToFollow(second, { entries: [entry("甲（上海）"), own], pending: [] }, 1));
  expect(step(entry("乙"))).toEqual(["+丙", "-乙"]);
  expect(step(entry("乙", { proposedAt: LATE }))).toEqual(["+丙"]);
  expect(revised(second, lines("乙"), LATE).dropped.map(({ key }) => key)).toEqual(["甲(上海)|", "丙|"]);
});

test("what is pending is not proposed again", () => {
  const fund = { entries: [entry("甲（上海）"), entry("乙")], pending: [{ add: lines("丙"), remove: ["乙"] }] };
  expect(said(stepToFollow(second, fund, 1))).toEqual([]);
});

test("clearing takes the list's lines, old ones too, and no others", () => {
  const entries = [entry("丙"), entry("乙", { sharedListId: "L" }), entry("丁")];
  expect(said(stepToClear(second, { entries, pending: [] }))).toEqual(["-丙", "-乙"]);
});
