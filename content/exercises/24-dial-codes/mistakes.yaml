- mistake: Normalises on write, but not on read
  check: 1. Letter case does not matter
  csharp: { find: key = Normalise(country), replace: key = country }
  typescript: { find: key = normalise(country), replace: key = country }
