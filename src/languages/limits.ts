export const RUN_SECONDS = 5;
export const OUTPUT_LINES = 1000;
export const OUTPUT_BYTES = 100_000;
export const SOURCE_BYTES = 256_000;
/** Far beyond any real compile, so that only a compiler that has hung meets it. */
export const COMPILE_SECONDS = 90;
