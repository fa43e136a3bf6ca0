// What an instructor adds to a course: pages, files, drafts and a config of their own.
import { SMALL_COURSE } from "./small-course.ts";

const fence = (language, code) => `\`\`\`${language}\n${code}\n\`\`\``;
const exercise = (folder, keep, edit = (text) => text) =>
  Object.entries(SMALL_COURSE)
    .filter(([path]) => path.includes("01-tally") && keep.test(path))
    .map(([path, text]) => [path.replace("01-tally", folder), path.endsWith(".mdx") ? edit(text) : text]);

const hiddenChecks = (extension) =>
  SMALL_COURSE[`content/exercises/01-tally/checks.${extension}`].replace(/"\d\. /g, "$&HIDDEN-CHECK ");

export const PDF = Buffer.from("%PDF-1.4\n\0\xff", "latin1");

export const ADDED = {
  ...SMALL_COURSE,
  "content/course.yaml": "Title: Café α\ndescription: A small course.\nanswers: WARM-UP\n",
  "content/README.md": "Notes for colleagues.",
  "content/Course Syllabus.md": [
    "# What we cover",
    "A List<T> has { get; set; } and 1 <3, as has Func<object>.<br>Ask at 10:30, <https://example.org/>.",
    "<!-- PRIVATE-REMARK -->",
    "<script>alert(1)</script>",
    `<details>\n${fence("ts", "const inside: Array<number> = [];")}\n</details>`,
    "[Notes](Week 1 é.pdf), [again](<./Week 1 é.pdf#page=2>), [slides](/files/week%202/100%25.pdf), [lesson](lessons/01-shelves.mdx).",
    ":::tip\nRead ahead.\n:::",
  ].join("\n\n"),
  "content/Week 1 é.pdf": PDF,
  "content/files/week 2/100%.pdf": PDF,
  "content/files/unlinked.txt": "UNLINKED-FILE",
  "content/parts/Stamp.astro":
    '<b class="stamp">stamped</b><style>b { color: #123456; }</style><script>import "./stamp.ts";</script>',
  "content/parts/stamp.ts": 'document.title += "STAMP-SCRIPT";',
  "content/extras.mdx": [
    "---\ntitle: Extras\ntableOfContents: true\n---",
    'import { Card, LinkCard, Steps } from "@astrojs/starlight/components";\nimport Stamp from "./parts/Stamp.astro";\nexport const week = 4;',
    "## Sums",
    "The sum is {2 + 3}, in week {week}. <Stamp />",
    `<Card title="A card">\n${fence("ts", "const inCard = 1;")}\n</Card>`,
    '<LinkCard title="On" href="/lessons/shelves/" />',
    "<Steps>\n1. One\n2. Two\n</Steps>",
  ].join("\n\n"),
  "content/lessons/02-plain.md": "Just *text*.",
  "content/lessons/03-next-week.mdx": `---\ntitle: DRAFT-TITLE\ndraft: true\n---\nDRAFT-TEXT [x](/files/exam.txt)\n\n<Sample>\n${fence("ts", 'console.log("DRAFT-CODE");')}\n${fence("output", "DRAFT-CODE")}\n</Sample>\n`,
  "content/files/exam.txt": "DRAFT-FILE",
  "content/exercises/01-tally/hidden.cs": hiddenChecks("cs"),
  "content/exercises/01-tally/hidden.ts": hiddenChecks("ts"),
  ...Object.fromEntries([
    ...exercise("02-only-ts", /\.(mdx|ts)$/),
    ...exercise("03-only-cs", /\.(mdx|cs|yaml)$/),
    ...exercise("04-exam", /./, (text) => text.replace("level:", "draft: true\nlevel:").replace("Tally", "DRAFT-EXAM")),
  ]),
};

export const CONFIGURED = {
  "astro.config.mjs": `
    import { defineConfig } from "astro/config";
    import indexerLab from "indexer-lab";
    const mark = {
      name: "mark",
      hooks: { "astro:config:setup": ({ injectScript }) => injectScript("head-inline", "/*MARK*/") },
    };
    export default defineConfig({
      base: "/term",
      redirects: { "/old": "/term/extras/" },
      integrations: [
        indexerLab({
          lang: "de",
          logo: { src: "./src/crest.svg" },
          customCss: ["./src/school.css"],
          social: [{ icon: "github", label: "Source", href: "https://example.org/source" }],
          editLink: { baseUrl: "https://example.org/edit" },
        }),
        mark,
      ],
    });`,
  "src/crest.svg": '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>',
  "src/school.css": ":root { --school: 1; }",
  "public/rules.txt": "Be kind.",
  "content/links.md": "[Rules](/rules.txt)",
};
