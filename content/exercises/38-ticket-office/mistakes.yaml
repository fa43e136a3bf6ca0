- mistake: Copies the lesson's offer, which frees one in every few
  check: 2. One person in a group travels free
  csharp: { find: "people >= 4 ? people - 1 : people", replace: people - people / 4 }
  typescript: { find: "people >= 4 ? people - 1 : people", replace: people - Math.floor(people / 4) }
