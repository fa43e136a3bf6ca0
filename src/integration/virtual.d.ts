declare module "virtual:indexer-lab/entries" {
  const entries: import("./entries.ts").DocsEntry[];
  export default entries;
}
