- mistake: Ends the range at ^1, which leaves out the newest message
  check: 2. The last messages keep their order
  csharp: { find: "^count..]", replace: "^count..^1]" }

- mistake: Takes -0 for the end of the array
  check: 3. A count of 0 gives no messages
  typescript: { find: slice(total - count), replace: slice(-count) }
