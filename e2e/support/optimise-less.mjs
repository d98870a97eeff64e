// Loaded into each Node.js process of a browser run. None lives long enough to repay all of V8's optimising.
import { setFlagsFromString } from "node:v8";

setFlagsFromString("--no-turbo-inlining --wasm-tiering-budget=200000000");
