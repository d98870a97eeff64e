import type { Scene } from "../../scene";
import { bookings } from "./bookings";
import { reconciliation } from "./reconciliation";

export const CASH_SCENES: Scene[] = [bookings, reconciliation];
