import { INSIDERS, type Table } from "../table";

export const table: Table = async () => ({ "GET /inbox": [INSIDERS] });
