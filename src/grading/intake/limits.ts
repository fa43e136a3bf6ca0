// What one download, and one student's part of it, may cost. docs/grading.md lists these.

export const DOWNLOAD_ENTRIES = 5_000_000;
/** Files and not entries: build folders do not count, since nothing is kept of them. */
export const DOWNLOAD_FILES = 200_000;
export const FOLDER_DEPTH = 100;

export const STUDENT_ENTRIES = 200_000;
export const STUDENT_FILES = 5000;
/** Zips within zips, without the download itself. */
export const STUDENT_ZIP_DEPTH = 3;
export const STUDENT_BYTES = 1e9;
/** Only code stays in memory until the class is graded. */
export const STUDENT_CODE_BYTES = 20e6;

export const figure = (number: number): string => number.toLocaleString("en");
