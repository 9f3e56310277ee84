import { createPlugin } from "zero-table/core";

export default createPlugin({ name: "totals", manifest: { yields: true } });
