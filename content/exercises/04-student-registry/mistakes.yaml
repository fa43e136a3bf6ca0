- mistake: Normalises only the roll number asked for
  check: 2. The stored roll number is normalised
  csharp: { find: Normalise(each.RollNo), replace: each.RollNo }
  typescript: { find: normalise(each.rollNo), replace: each.rollNo }

- mistake: Normalises only the stored roll number
  check: 2. The roll number asked for is normalised
  csharp: { find: wanted = Normalise(rollNo), replace: wanted = rollNo }
  typescript: { find: wanted = normalise(rollNo), replace: wanted = rollNo }

- mistake: Removes inner spaces too
  check: 2. A roll number keeps its other characters
  csharp: { find: rollNo.Trim(), replace: 'rollNo.Trim().Replace(" ", "")' }
  typescript: { find: rollNo.trim(), replace: 'rollNo.trim().replaceAll(" ", "")' }

- mistake: Gives the last match
  check: 3. The first match wins
  csharp: { find: students.Find(, replace: students.FindLast( }
  typescript: { find: students.find(, replace: students.findLast( }

- mistake: Searches with First, which throws on a miss
  check: 4. A missing roll number has no student
  csharp: { find: students.Find(, replace: students.First( }

- mistake: Accepts the start of a roll number
  check: 4. Part of a roll number is a miss
  csharp: { find: " == wanted", replace: .StartsWith(wanted) }
  typescript: { find: " === wanted", replace: .startsWith(wanted) }

- mistake: Lets the brackets add a student
  check: 7. The brackets cannot be written to
  csharp:
    find: "this[string rollNo]\n    {"
    replace: "this[string rollNo]\n    { set => Add(value!);"

- mistake: Relies on readonly, which does nothing at run time
  check: 7. The brackets cannot be written to
  typescript:
    find: "set: () => {\n      throw new TypeError(\"Use add() for a student.\");\n    },"
    replace: ""
