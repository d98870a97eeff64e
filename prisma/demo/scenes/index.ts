import type { Scene } from "../scene";
import { bookings } from "./bookings";
import { exceptions } from "./exceptions";
import { history } from "./history";
import { lists } from "./lists";
import { newcomer } from "./newcomer";
import { thisMorning } from "./this-morning";

export const SCENES: Scene[] = [bookings, exceptions, history, lists, newcomer, thisMorning];
