import { CUSTODIAN, MANAGER, type Table } from "../table";

export const table: Table = async () => ({ "GET /live": [[...MANAGER, ...CUSTODIAN], { screenOnly: true }] });
