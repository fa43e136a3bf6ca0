- mistake: Stops before the last chapter
  check: 1. A loop gives every title in order
  csharp: { find: n <= Count, replace: n < Count }
  typescript: { find: n <= this.count, replace: n < this.count }
