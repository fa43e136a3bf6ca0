- mistake: Hides a bad position behind an empty title
  check: 3. Reading outside the shelf throws
  csharp:
    find: return titles[i];
    replace: 'return i >= 0 && i < titles.Length ? titles[i] : "";'
  typescript:
    find: title = this.#titles[i];
    replace: title = this.#titles[i] ?? "";
