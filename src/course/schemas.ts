import { z } from "astro/zod";
import { EDITIONS, LEVELS } from "./course.ts";

const text = z.string().trim().min(1);
const names = z.array(text).default([]);

export const courseSchema = z.strictObject({
  title: text,
  description: text,
  answers: z.enum(EDITIONS).default("all"),
});

export const pageSchema = z.strictObject({ title: text, description: text });

/** The home page falls back on `course.yaml`. */
export const homeSchema = pageSchema.partial();

export const lessonSchema = pageSchema.extend({ part: text.optional() });

export const exerciseSchema = pageSchema.extend({
  level: z.enum(LEVELS),
  topics: z.array(text).min(1),
  lessons: names,
  related: names,
  releaseAnswer: z.boolean().default(false),
});

const edit = z.strictObject({ find: z.string().min(1), replace: z.string() });
const edits = z.preprocess((value) => (Array.isArray(value) ? value : [value]), z.array(edit).min(1)).optional();

export const mistakesSchema = z.array(z.strictObject({ mistake: text, check: text, csharp: edits, typescript: edits }));
