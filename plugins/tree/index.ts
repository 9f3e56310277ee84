import { createPlugin } from "zero-table/core";

export default createPlugin({ name: "tree", manifest: { yields: true } });
