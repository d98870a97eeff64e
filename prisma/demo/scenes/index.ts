import type { Scene } from "../scene";
import { bookings } from "./bookings";
import { history } from "./history";
import { lists } from "./lists";
import { newcomer } from "./newcomer";
import { thisMorning } from "./this-morning";

export const SCENES: Scene[] = [bookings, history, lists, newcomer, thisMorning];
