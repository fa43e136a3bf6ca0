- mistake: Creates a section, but does not keep it
  check: 2. The same name gives the same section
  csharp: { find: "sections[id] = kept =", replace: kept = }
  typescript: { find: "sections.set(id, kept);", replace: "" }

- mistake: Keeps a section under the name as typed
  check: 3. Section names are tidied
  csharp: { find: ConfigName.Normalise(section), replace: section }
  typescript: { find: normalise(section), replace: section }

- mistake: Normalises a key on read, but not on write
  check: 3. Keys are tidied
  csharp: { find: "options[ConfigName.Normalise(key)]", replace: "options[key]" }
  typescript: { find: options.set(normalise(entry), replace: options.set(entry }

- mistake: Keeps the letter case
  check: 4. Letter case does not matter
  csharp: { find: tidy.ToUpperInvariant(), replace: tidy }
  typescript: { find: tidy.toUpperCase(), replace: tidy }

- mistake: Gives all sections one dictionary
  check: 5. Sections do not share keys
  csharp:
    find: readonly Dictionary<string, string>
    replace: static readonly Dictionary<string, string>
  typescript:
    - { find: "const options = new Map<string, string>();", replace: "" }
    - find: function createSection
      replace: "const options = new Map<string, string>();\nfunction createSection"

- mistake: Forgets the empty string for a missing key
  check: 6. A missing key reads as an empty string
  csharp: { find: '(id, "")', replace: (id)! }
  typescript: { find: ' ?? ""', replace: "" }

- mistake: Lets a section be assigned
  check: 8. A section cannot be replaced
  csharp:
    find: "this[string section]\n    {"
    replace: "this[string section]\n    { set => sections[section] = value;"
  typescript:
    find: throw new TypeError("Set a key, not a section.");
    replace: return true;
