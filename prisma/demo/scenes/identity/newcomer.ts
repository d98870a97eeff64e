import { ROSTER_ACTION } from "@/lib/domain/identity/roster";
import { addPerson } from "@/lib/server/identity/rosters/add-person";
import { proposeRosterChange } from "@/lib/server/identity/rosters/propose-roster-change";
import { signRosterChange } from "@/lib/server/identity/rosters/sign-roster-change";
import type { Scene } from "../../scene";

/** A clerk who joins the custodian today: one admin has signed for their role and cap, and the other has yet to. */
export const newcomer: Scene = ({ stage, minutesAgo }) => [
  [
    minutesAgo(25),
    async () => {
      const admin = await stage.caller("custodian-admin2");
      const person = await addPerson(admin, { username: "new-clerk", name: "新入职托管经办" });
      const change = await proposeRosterChange(admin, {
        personId: person.id,
        grant: { roles: ["clerk"], caps: { CNY: "5000000.00" } },
      });
      await signRosterChange(admin, change.id, await stage.signed("custodian-admin2", ROSTER_ACTION, change, {}));
    },
  ],
];
