import fc from "fast-check";

fc.configureGlobal({ seed: 1612, numRuns: 300 });
