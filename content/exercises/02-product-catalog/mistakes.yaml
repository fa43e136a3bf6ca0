- mistake: Forgets to upper-case
  check: 3. Letter case does not matter
  csharp: { find: tidy.ToUpperInvariant(), replace: tidy }
  typescript: { find: tidy.toUpperCase(), replace: tidy }

- mistake: Removes inner spaces, and does not just shorten them
  check: 2. A SKU keeps its other characters
  csharp: { find: '" +", " "', replace: '" +", ""' }
  typescript: { find: '/ +/g, " "', replace: '/ +/g, ""' }

- mistake: Shortens only the first run of spaces
  check: 2. Each inner run of spaces counts as one
  typescript: { find: / +/g, replace: / +/ }

- mistake: Removes by the SKU as typed
  check: 5. A write can remove a product
  csharp: { find: Remove(Key(sku)), replace: Remove(sku) }
  typescript: { find: delete(key), replace: delete(sku) }

- mistake: Reads with the dictionary's brackets, which throw on a miss
  check: 4. A missing SKU has no product
  csharp:
    find: products.GetValueOrDefault(Key(sku))
    replace: products[Key(sku)]
