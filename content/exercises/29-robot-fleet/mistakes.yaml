- mistake: Moves a copy, and does not write it back
  check: 3. A move is kept
  csharp: { find: "spots[robot] = spot;", replace: "" }

- mistake: Gives out the stored object
  check: 2. Changing a copy moves no robot
  typescript: { find: "{ ...this.#find(robot) }", replace: "this.#find(robot)" }
