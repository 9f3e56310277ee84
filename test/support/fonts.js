import { fileURLToPath } from "node:url";

/** The environment in which a browser on Linux has the tests' own fonts, and none of the machine's. */
export const FONTS = { FONTCONFIG_FILE: fileURLToPath(new URL("fonts.conf", import.meta.url)) };
