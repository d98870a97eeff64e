// Next runs this before any page's script.
import "@/components/kit/polyfills";
import { guardBrowserExits } from "@/components/kit/unsaved/browser-exits";

guardBrowserExits();
