import { createPlugin } from "zero-table/core";

export default createPlugin({ name: "details", manifest: { yields: true } });
