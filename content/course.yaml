title: Indexer Lab
description: Learn C# indexers, and how to say the same thing in TypeScript, with code that runs in your browser.
# "all" publishes every answer. "warm-up" is the classroom edition: only the warm-up has one.
answers: all
