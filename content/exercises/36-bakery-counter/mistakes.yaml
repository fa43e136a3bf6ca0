- mistake: Raises the event without asking whether it has handlers
  check: 1. A write works when nobody is listening
  csharp: { find: "SoldOut?.Invoke", replace: "SoldOut!.Invoke" }

- mistake: Announces every write of 0
  check: 3. Other writes are quiet
  typescript: { find: "before > 0 && ", replace: "" }
