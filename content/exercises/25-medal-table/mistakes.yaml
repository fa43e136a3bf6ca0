- mistake: Trusts TryParse, which accepts any number
  check: 3. The text 7 is no medal
  csharp: { find: "!Enum.IsDefined(medal)", replace: "false" }

- mistake: Tests with in, which accepts inherited keys
  check: 2. Another word is no medal
  typescript: { find: "Object.hasOwn(noMedals, text)", replace: text in noMedals }
