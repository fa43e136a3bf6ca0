export { collections } from "indexer-lab/content";
