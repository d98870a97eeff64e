import { accountChanges } from "./account-changes";
import { cash } from "./accounts";
import { balances } from "./balances";
import { dayEnd } from "./day-end";
import { forecast } from "./forecast";
import { movements } from "./movements";
import { statements } from "./statements";

export const cashMessages = [cash, accountChanges, balances, forecast, movements, statements, dayEnd] as const;
