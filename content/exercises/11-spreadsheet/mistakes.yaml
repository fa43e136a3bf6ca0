- mistake: Gives the row a copy of the cells
  check: 5. A kept row sees later writes
  csharp: { find: this.line = line, replace: "this.line = [.. line]" }
  typescript:
    find: return viewOf(line)
    replace: "return viewOf([...line])"

- mistake: Puts the same array in every row
  check: 1. No two cells share a slot
  csharp:
    find: "for (var row = 0; row < rows; row++)\n            cells[row] = new string?[cols];"
    replace: "Array.Fill(cells, new string?[cols]);"
  typescript:
    find: "Array.from({ length: rows }, () =>"
    replace: "new Array<string[]>(rows).fill("

- mistake: Leaves the row check to the array
  check: 3. A bad row is refused at the first bracket
  csharp: { find: "Within(row, Rows)", replace: row }
  typescript:
    find: "throw new RangeError(`There is no row ${key}.`);"
    replace: return undefined;

- mistake: Checks the column only on read
  check: 4. A bad column is refused on write
  csharp: { find: "Within(col, line.Length)] =", replace: "col] =" }
  typescript: { find: "within(col, line.length)] =", replace: "Number(col)] =" }

- mistake: Allows the position just past the end
  check: 4. A bad column is refused on read
  csharp: { find: position < size, replace: position <= size }
  typescript: { find: n >= size, replace: n > size }

- mistake: Forgets the empty string for an empty cell
  check: 2. An empty cell reads as an empty string
  csharp: { find: 'text ?? ""', replace: text! }
  typescript: { find: '.fill("")', replace: "" }

- mistake: Takes only digits for a position, so -1 is a member's name
  check: 3. A bad row is refused at the first bracket
  typescript: { find: String(Number(key)) === key, replace: '/^\d+$/.test(key)' }

- mistake: Lets a fraction through
  check: 4. A bad column is refused on read
  typescript: { find: "!Number.isInteger(n) || ", replace: "" }

- mistake: Accepts a write to a whole row
  check: 6. A whole row cannot be replaced
  csharp:
    find: "this[int row]\n    {"
    replace: "this[int row]\n    {\n        set { }"
  typescript: { find: if (isNumber(key)) return false;, replace: "" }
