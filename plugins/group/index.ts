import { createPlugin } from "zero-table/core";

export default createPlugin({ name: "group", manifest: { yields: true } });
