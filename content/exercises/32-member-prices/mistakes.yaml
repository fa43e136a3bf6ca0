- mistake: Hides the indexer with new
  check: 3. The object decides, not the variable
  csharp: { find: public override, replace: public new }

- mistake: Calls itself in place of the base class
  check: 1. A member pays 2 less than the latest price
  typescript: { find: super.get(film), replace: this.get(film) }
