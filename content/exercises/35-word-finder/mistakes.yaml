- mistake: Keeps the length in one shared variable, which every test captures
  check: 3. Two tests keep their own lengths
  csharp:
    - { find: public static Predicate, replace: static int wanted; public static Predicate }
    - { find: return word => word.Length == letters, replace: wanted = letters; return word => word.Length == wanted }
  typescript:
    - { find: export class, replace: let wanted = 0; export class }
    - { find: return (word) => word.length === letters, replace: wanted = letters; return (word) => word.length === wanted }
