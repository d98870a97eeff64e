import { describe, expect, it } from "vitest";
import { ORGANISATION_KINDS, ROLES_BY_KIND } from "@/lib/domain/platform/actor";
import { PAGES } from "@/tests/support/pages";
import { placeOf, sectionsOf } from "./navigation";

const subsetsOf = <T>(items: readonly T[]) =>
  items.reduce<T[][]>((subsets, item) => [...subsets, ...subsets.map((subset) => [...subset, item])], [[]]);

const EVERYONE = ORGANISATION_KINDS.flatMap((organisationKind) =>
  subsetsOf(ROLES_BY_KIND[organisationKind]).map((roles) => ({ organisationKind, roles })),
);

describe("the sidebar", () => {
  it("has at most nine entries, whatever roles a person holds", () => {
    expect(EVERYONE.filter((actor) => sectionsOf(actor).length > 9)).toEqual([]);
  });

  it("leads only to pages that exist, and to each once", () => {
    const routes = PAGES.map(({ route }) => route);
    for (const actor of EVERYONE) {
      const hrefs = sectionsOf(actor).flatMap(({ pages }) => pages.map(({ href }) => href));
      expect(hrefs.filter((href, index) => !routes.includes(href) || hrefs.indexOf(href) !== index)).toEqual([]);
    }
  });

  it.each([
    ["/", "work", "/"],
    ["/queue/batch", "instructions", "/instructions"],
    ["/paper/new", "instructions", "/instructions"],
    ["/cash/DEMO01/statements", "cash", "/cash"],
    ["/cash/DEMO01/statements/2026-03-02", "dayEnd", "/day-end"],
    ["/day-end/overdue", "dayEnd", "/day-end/overdue"],
    ["/account/key", undefined, undefined],
  ])("shows %s as under %s", (pathname, name, href) => {
    const place = placeOf(sectionsOf({ organisationKind: "custodian", roles: ["clerk"] }), pathname);
    expect([place.section?.name, place.href]).toEqual([name, href]);
  });
});
