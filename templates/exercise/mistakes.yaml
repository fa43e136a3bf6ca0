- mistake: Forgets the word that is missing
  check: 2. A new word has the count 0
  csharp:
    find: counts.GetValueOrDefault(word)
    replace: counts[word]
  typescript:
    find: counts.get(word) ?? 0
    replace: counts.get(word)
