import type { Scene } from "../../scene";
import { accounts } from "./accounts";
import { balances } from "./balances";
import { bookings } from "./bookings";
import { reconciliation } from "./reconciliation";

export const CASH_SCENES: Scene[] = [accounts, bookings, reconciliation, balances];
