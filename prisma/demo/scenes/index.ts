import type { Scene } from "../scene";
import { bookings } from "./bookings";
import { history } from "./history";
import { thisMorning } from "./this-morning";

export const SCENES: Scene[] = [bookings, history, thisMorning];
