- mistake: Reads with the dictionary's brackets, which throw for a free room
  check: 2. A room with no guest is free
  csharp: { find: 'guests.GetValueOrDefault(room, "free")', replace: "guests[room]" }

- mistake: Casts the key, which is still text, instead of converting it
  check: 3. The desk knows which rooms are taken
  typescript:
    - { find: get(Number(key)), replace: get(key as unknown as number) }
    - { find: set(Number(key), replace: set(key as unknown as number }
