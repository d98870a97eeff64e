import { closestLink } from "@/components/kit/ui/closest-link";
import {
  type AccessRole,
  type Actor,
  CUSTODY_STAFF,
  FUND_READERS,
  hasRole,
  PARTIES,
  ROLES,
} from "@/lib/domain/platform/actor";
import type { MessageKey } from "@/lib/i18n/keys";
import { CONNECTION_ROLES } from "./connection-tabs";

export type SectionName =
  "work" | "instructions" | "cash" | "dayEnd" | "fees" | "settlement" | "supervision" | "audit" | "basics" | "admin";

export interface NavigationPage {
  href: string;
  label: MessageKey;
}

/** One entry of the sidebar. It opens its first page, and the top bar offers the others. */
export interface Section {
  name: SectionName;
  pages: NavigationPage[];
}

type Listed = [href: string, label: MessageKey, roles: readonly AccessRole[], only?: "keepsAlone"];

/** Any one of a page's roles shows it, in the first section that lists it for them. The page does its own guarding. */
const PAGES: Record<SectionName, Listed[]> = {
  work: [
    ["/", "nav.home", [...PARTIES, "operator"]],
    ["/proposals", "proposals.title", PARTIES],
    ["/duties", "nav.duties", PARTIES],
    ["/dashboard", "nav.dashboard", PARTIES],
  ],
  instructions: [
    ["/instructions", "nav.instructions", FUND_READERS],
    ["/instructions/templates", "templates.title", ["maker"]],
    ["/instructions/to-bank", "bankCopies.title", ["manager"], "keepsAlone"],
    ["/bank", "nav.bank", CUSTODY_STAFF],
  ],
  cash: [
    ["/cash", "nav.cash", FUND_READERS],
    ["/deposits", "deposits.title", FUND_READERS],
  ],
  dayEnd: [
    ["/day-end", "nav.dayEnd", FUND_READERS],
    ["/day-end/references", "nav.references", CUSTODY_STAFF],
    ["/day-end/overdue", "nav.overdue", PARTIES],
    ["/receipts", "nav.receipts", FUND_READERS],
    ["/receipts/balances", "balances.tab", FUND_READERS],
  ],
  fees: [
    ["/fees", "nav.fees", FUND_READERS],
    ["/holdings", "holdings.title", FUND_READERS],
    ["/books", "nav.books", PARTIES],
  ],
  settlement: [["/settlement", "nav.settlement", FUND_READERS]],
  supervision: [
    ["/limits", "limitBoard.title", PARTIES],
    ["/breaches", "breaches.title", PARTIES],
    ["/checklists", "nav.checklists", PARTIES],
    ["/facts", "nav.facts", PARTIES],
    ["/letters", "nav.letters", PARTIES],
    ["/reports", "reports.title", PARTIES],
    ["/evidence", "nav.evidence", PARTIES],
  ],
  audit: [
    ["/audit", "nav.audit", ["auditor"]],
    ["/evidence", "nav.evidence", ["auditor"]],
    ["/limits", "limitBoard.title", ["auditor"]],
    ["/breaches", "breaches.title", ["auditor"]],
    ["/letters", "nav.letters", ["auditor"]],
    ["/checklists", "nav.checklists", ["auditor"]],
    ["/reports/archive", "reports.archive.title", ["auditor"]],
  ],
  basics: [
    ["/funds", "nav.funds", FUND_READERS],
    ["/matters", "matters.title", FUND_READERS],
    ["/notices", "nav.notices", FUND_READERS],
    ["/lists", "nav.lists", FUND_READERS],
    ["/organisations", "nav.organisations", ["approver"]],
    ["/calendar", "nav.calendar", ROLES],
  ],
  admin: [
    ["/", "nav.home", ["admin"]],
    ["/people", "nav.people", ["admin"]],
    ["/organisations", "nav.organisations", ["admin", "operator"]],
    ["/connections", "nav.connections", CONNECTION_ROLES],
    ["/security", "nav.security", ["admin", "operator"]],
  ],
};

/** Pages that are reached from another, and count as being under it. */
const REACHED_FROM: [path: RegExp, href: string][] = [
  [/^\/(queue|paper)(\/|$)/, "/instructions"],
  [/^\/(reconciliations|cash\/[^/]+\/statements\/.)/, "/day-end"],
];

export function sectionsOf(actor: Pick<Actor, "roles" | "organisationKind" | "keepsAlone">): Section[] {
  const shown = new Set<string>();
  const isNew = (href: string): boolean => !shown.has(href) && Boolean(shown.add(href));
  return Object.entries(PAGES)
    .map(([name, listed]) => ({
      name: name as SectionName,
      pages: listed
        .filter(([href, , roles, only]) => hasRole(actor, ...roles) && (!only || actor[only]) && isNew(href))
        .map(([href, label]) => ({ href, label })),
    }))
    .filter(({ pages }) => pages.length > 0);
}

/** The page of the menu under which an address lies, and its section. */
export function placeOf(sections: Section[], pathname: string): { section?: Section; href?: string } {
  const hrefs = sections.flatMap(({ pages }) => pages.map(({ href }) => href));
  const href = closestLink(hrefs, REACHED_FROM.find(([path]) => path.test(pathname))?.[1] ?? pathname);
  return { href, section: sections.find(({ pages }) => pages.some((page) => page.href === href)) };
}
